uniform vec3 color;
uniform vec3 background;
uniform vec2 grid_lines;

out vec4 fragment;

float grid() {
  vec2 place = ground_place * grid_lines;
  vec2 per_pixel = max(fwidth(place), 1e-9);
  vec2 pixels_to_line = abs(fract(place + 0.5) - 0.5) / per_pixel;
  vec2 line = (1.0 - min(pixels_to_line, 1.0)) * (1.0 - smoothstep(0.1, 0.4, per_pixel));
  return grid_lines.x > 0.0 ? max(line.x, line.y) : 0.0;
}

void main() {
  vec3 normal = facing_normal();
  float lines = grid();
  if (cut_away()) discard;

  const vec3 sun = vec3(-0.48, 0.74, 0.47);
  vec3 to_viewer = toward_viewer();
  float light = 0.26 + 0.08 * normal.y + 0.56 * max(dot(normal, sun), 0.0) + 0.26 * max(dot(normal, to_viewer), 0.0);
  float gloss = smooth_normals && grid_lines.x == 0.0 ? pow(max(dot(normal, normalize(sun + to_viewer)), 0.0), 48.0) : 0.0;
  vec3 lit = color * light * (1.0 - 0.25 * lines) + 0.22 * gloss;

  if (trimmed && outside_frustum() > 0.0) lit = mix(lit, background, mix(0.72, 1.0, toward_rim()));
  fragment = vec4(lit, 1.0);
}
