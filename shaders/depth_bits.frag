// Copies depth values bit for bit into an integer texture, because WebGL cannot read a depth buffer.
precision highp float;
precision highp int;

uniform highp sampler2D depths;
uniform vec2 corner;

out uint bits;

void main() {
  bits = floatBitsToUint(texelFetch(depths, ivec2(gl_FragCoord.xy + corner), 0).r);
}
