precision highp float;

in vec4 color;
in vec4 stroke;  // pixels across, dashes along, half the width, and the share kept where hidden

uniform highp sampler2D depths;
uniform sampler2D picture;
uniform vec2 corner;
uniform vec2 size;
uniform float depth_sign;
uniform bool textured;

out vec4 fragment;

void main() {
  float scene_depth = texelFetch(depths, ivec2((gl_FragCoord.xy - corner) / size * vec2(textureSize(depths, 0))), 0).r;
  float visible = depth_sign * (gl_FragCoord.z - scene_depth) > 0.0 ? stroke.w : 1.0;
  if (textured) {
    fragment = vec4(textureLod(picture, stroke.xy, 0.0).rgb, color.a * visible);
  } else {
    float covered = clamp(stroke.z + 0.5 - abs(stroke.x), 0.0, 1.0) * step(fract(stroke.y), 0.55);
    fragment = vec4(color.rgb, color.a * covered * visible);
  }
}
