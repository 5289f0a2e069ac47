// The final full-screen pass. It shows the shaded image, the depth, the world position or the object IDs,
// projects the decal onto the scene, and highlights the objects that are hit.
in vec2 uv;

uniform sampler2D shaded;
uniform sampler2D marks;
uniform highp sampler2D depths;
uniform highp usampler2D ids;
uniform int picture;  // shaded, raw depth, linear depth, world position or object IDs
uniform int id_levels;
uniform float cleared_depth;
uniform vec3 forward;
uniform vec2 linear_depths;
uniform vec3 origin_in_tile;
uniform vec3 nearest_color;
uniform vec3 behind_color;
uniform vec3 special_color;
uniform float outline_pixels;

out vec4 fragment;

// Each channel of `marks` is one kind of highlight: red for the nearest hit, green and blue for hits behind
// it, and alpha for the special object. An outline is drawn where a pixel differs from its neighbours.
vec3 with_highlights(vec3 color) {
  vec4 here = texelFetch(marks, ivec2(gl_FragCoord.xy), 0);
  vec4 neighbours = vec4(0.0);
#if DRAFT
  ivec2 last = textureSize(marks, 0) - 1;
  for (int i = 0; i < 4; ++i) {
    // Four diagonal neighbours.
    vec2 direction = vec2(i & 1, i >> 1) * 1.6 - 0.8;
    neighbours += texelFetch(marks, clamp(ivec2(gl_FragCoord.xy + outline_pixels * direction), ivec2(0), last), 0) / 4.0;
  }
#else
  vec2 radius = outline_pixels / vec2(textureSize(marks, 0));
  for (int i = 0; i < 6; ++i) {
    const float first_angle = 0.26;  // 15 degrees, so that no sample lies along a row or column of pixels
    const float angle_step = 1.0472;  // 60 degrees: six samples on a circle
    float angle = first_angle + angle_step * float(i);
    neighbours += textureLod(marks, uv + radius * vec2(cos(angle), sin(angle)), 0.0) / 6.0;
  }
#endif
  vec4 edge = smoothstep(0.12, 0.36, abs(neighbours - here));
  // A highlight of full strength gets an outline but no tint, so that a model keeps its own colours.
  vec4 tinted = step(0.05, here) * step(here, vec4(0.99));
  vec4 fill = picture == 0 ? tinted * min(0.07 + 0.2 * here, 0.2) : vec4(0.0);

  // Objects behind the nearest get a dashed outline, so that colour is not the only cue.
  float dash = step(0.4, fract((gl_FragCoord.x + 0.6 * gl_FragCoord.y) / (7.0 * outline_pixels)));
  color = mix(color, behind_color, max(0.6 * max(fill.g, fill.b), max(edge.g, edge.b) * dash));
  color = mix(color, nearest_color, max(fill.r, edge.r));
  return mix(color, special_color, max(0.5 * fill.a, edge.a));
}

// The three channels are the digits of the object's ID: see scene/id_colors.hpp.
vec3 id_color() {
  highp int id = int(texelFetch(ids, ivec2(gl_FragCoord.xy), 0).x & ((1u << OBJECT_BITS) - 1u));
  highp ivec3 digits = ivec3(id, id / id_levels, id / (id_levels * id_levels)) % id_levels;
  return vec3(digits * (255 / (id_levels - 1))) / 255.0;
}

void main() {
  vec3 color = texelFetch(shaded, ivec2(gl_FragCoord.xy), 0).rgb;
#if USES_DEPTH
  float depth = textureLod(depths, uv, 0.0).r;
  if (picture == 1) color = vec3(depth);
  if (picture == 2) color = vec3(1.0);
  if (picture == 4) color = id_color();
  if (depth != cleared_depth) {
    vec3 position = rebuild_position(uv, depth);
    if (picture == 2) color = vec3((dot(position, forward) - linear_depths.x) / (linear_depths.y - linear_depths.x));
    if (picture == 3) color = fract((position + origin_in_tile) / 4.0);
    if (decal_radius > 0.0) color = with_decal(color, position);
  }
#endif
  fragment = vec4(with_highlights(color), 1.0);
}
