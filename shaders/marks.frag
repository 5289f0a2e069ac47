// Looks up how the object at each pixel is to be highlighted.
precision highp float;

uniform highp usampler2D ids;
uniform sampler2D object_marks;

out vec4 fragment;

void main() {
  int object = int(texelFetch(ids, ivec2(gl_FragCoord.xy), 0).x);
  fragment = texelFetch(object_marks, ivec2(object & 255, object >> 8), 0);
}
