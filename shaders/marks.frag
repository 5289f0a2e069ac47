// Looks up how the object at each pixel is to be highlighted.
precision highp float;
precision highp int;

uniform highp usampler2D ids;
// For each object, x has a byte of strength for each highlight, and y has the parts that they apply to.
uniform highp usampler2D object_marks;

out vec4 fragment;

// Returns 1 if the highlight applies to this part. `wanted` is 0 if it applies to the whole object.
float applies_to(uint wanted, uint part) {
  return wanted == 0u || wanted == part ? 1.0 : 0.0;
}

void main() {
  uint id = texelFetch(ids, ivec2(gl_FragCoord.xy), 0).x;
  uint part = id >> OBJECT_BITS;
  uint object = id - (part << OBJECT_BITS);
  // The table has 256 objects in each row.
  uvec2 mark = texelFetch(object_marks, ivec2(object & 255u, object >> 8), 0).xy;
  vec4 strengths = vec4(uvec4(mark.x) >> uvec4(0, 8, 16, 24) & 255u) / 255.0;
  fragment = strengths * vec4(vec3(applies_to(mark.y & 65535u, part)), applies_to(mark.y >> 16, part));
}
