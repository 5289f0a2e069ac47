// Looks up how the object at each pixel is to be highlighted.
precision highp float;
precision highp int;

uniform highp usampler2D ids;
uniform highp usampler2D object_marks;  // a byte for each mark, and the parts that they are for

out vec4 fragment;

// `wanted` is 0 for the whole object.
float lights(uint wanted, uint part) {
  return wanted == 0u || wanted == part ? 1.0 : 0.0;
}

void main() {
  uint id = texelFetch(ids, ivec2(gl_FragCoord.xy), 0).x;
  uint part = id >> OBJECT_BITS;
  uint object = id - (part << OBJECT_BITS);
  uvec2 mark = texelFetch(object_marks, ivec2(object & 255u, object >> 8), 0).xy;
  vec4 strengths = vec4(uvec4(mark.x) >> uvec4(0, 8, 16, 24) & 255u) / 255.0;
  fragment = strengths * vec4(vec3(lights(mark.y & 65535u, part)), lights(mark.y >> 16, part));
}
