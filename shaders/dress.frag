// The full-screen pass: chooses the picture, drapes the decal and outlines the objects that are hit.
in vec2 uv;

uniform sampler2D shaded;
uniform sampler2D marks;
uniform highp sampler2D depths;
uniform int picture;  // shaded, raw depth, linear depth or world position
uniform float cleared_depth;
uniform vec3 forward;
uniform vec2 linear_depths;
uniform vec3 origin_in_tile;
uniform vec3 nearest_color;
uniform vec3 behind_color;
uniform vec3 special_color;
uniform float outline_pixels;

out vec4 fragment;

vec3 with_highlights(vec3 color) {
  vec4 here = textureLod(marks, uv, 0.0);
  vec2 reach = outline_pixels / vec2(textureSize(marks, 0));
  vec4 around = vec4(0.0);
  for (int i = 0; i < 6; ++i) {
    float angle = 0.26 + 1.0472 * float(i);
    around += textureLod(marks, uv + reach * vec2(cos(angle), sin(angle)), 0.0) / 6.0;
  }
  vec4 edge = smoothstep(0.12, 0.36, abs(around - here));
  vec4 fill = picture == 0 ? min(0.07 * step(0.05, here) + 0.2 * here, 0.2) : vec4(0.0);

  // Objects behind the nearest get a broken line, so that colour is not the only cue.
  float dash = step(0.4, fract((gl_FragCoord.x + 0.6 * gl_FragCoord.y) / (7.0 * outline_pixels)));
  color = mix(color, behind_color, max(0.6 * max(fill.g, fill.b), max(edge.g, edge.b) * dash));
  color = mix(color, nearest_color, max(fill.r, edge.r));
  return mix(color, special_color, max(0.5 * fill.a, edge.a));
}

void main() {
  vec3 color = textureLod(shaded, uv, 0.0).rgb;
  if (picture != 0 || decal_radius > 0.0) {
    float depth = textureLod(depths, uv, 0.0).r;
    if (picture == 1) color = vec3(depth);
    if (picture == 2) color = vec3(1.0);
    if (depth != cleared_depth) {
      vec3 position = rebuild_position(uv, depth);
      if (picture == 2) color = vec3((dot(position, forward) - linear_depths.x) / (linear_depths.y - linear_depths.x));
      if (picture == 3) color = fract((position + origin_in_tile) / 4.0);
      if (decal_radius > 0.0) color = with_decal(color, position);
    }
  }
  fragment = vec4(with_highlights(color), 1.0);
}
