// Draws anti-aliased lines and translucent faces, fainter where the scene hides them.
precision highp float;

in vec4 color;
// x: pixels from the line's centre; y: dashes from its start; z: half its width; w: opacity when hidden.
in vec4 stroke;

uniform highp sampler2D depths;
uniform sampler2D picture;
uniform vec2 corner;
uniform vec2 size;
uniform float depth_sign;
uniform bool textured;

out vec4 fragment;

void main() {
  ivec2 texel = ivec2((gl_FragCoord.xy - corner) / size * vec2(textureSize(depths, 0)));
  float scene_depth = texelFetch(depths, texel, 0).r;
  float visible = depth_sign * (gl_FragCoord.z - scene_depth) > 0.0 ? stroke.w : 1.0;
  if (textured) {
    fragment = vec4(textureLod(picture, stroke.xy, 0.0).rgb, color.a * visible);
  } else {
    const float dash_fraction = 0.55;  // the rest of each period is the gap
    float covered = clamp(stroke.z + 0.5 - abs(stroke.x), 0.0, 1.0) * step(fract(stroke.y), dash_fraction);
    fragment = vec4(color.rgb, color.a * covered * visible);
  }
}
