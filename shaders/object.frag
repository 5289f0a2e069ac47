// Writes the shaded colour if SHADED is set, and the object's id and normal if IDS is set. Both kinds of pass
// discard the same fragments.
precision highp float;
precision highp int;

in vec3 offset;
in vec3 vertex_normal;
in vec2 ground_xz;
centroid in vec4 in_picture;
centroid in vec4 in_camera;  // the scene camera's clip x and y, view depth, and clip w
#if MODEL
in vec2 bitmap_uv;
centroid in vec4 own_color;  // alpha is 0 where the file gives none
in float part_number;
#endif

#if HOLES
in float opacity;
in vec2 opacity_map_uv;

uniform highp sampler2D opacity_map;
uniform bool has_opacity_map;
uniform float alpha_cutoff;

// The same test as is_visible() on the CPU. It reads mipmap level 0, so that holes do not vary with distance.
bool is_hole() {
  float alpha = has_opacity_map ? textureLod(opacity_map, opacity_map_uv, 0.0).a : 1.0;
  return opacity * alpha < alpha_cutoff;
}
#endif

uniform vec4 viewer;  // homogeneous, so that it can be at infinity
uniform vec2 trim_depths;
uniform float trim_margin;

vec3 toward_viewer() {
  return normalize(viewer.xyz - offset * viewer.w);
}

// Either side of a surface may be visible, so each normal is flipped to face the viewer.
vec3 face_normal() {
  vec3 face = normalize(cross(normalize(dFdx(offset)), normalize(dFdy(offset))));
  return dot(face, toward_viewer()) < 0.0 ? -face : face;
}

vec3 smooth_normal(vec3 face) {
  if (vertex_normal == vec3(0.0)) return face;
  return normalize(dot(vertex_normal, face) < 0.0 ? -vertex_normal : vertex_normal);
}

// How far the fragment is outside the scene camera's frustum, as a fraction of its size. Negative inside.
float outside_frustum() {
  float sideways = (max(abs(in_camera.x), abs(in_camera.y)) - in_camera.w) / max(abs(in_camera.w), 1e-20);
  float lengthways = max(trim_depths.x - in_camera.z, in_camera.z - trim_depths.y) / (trim_depths.y - trim_depths.x);
  return max(sideways, lengthways);
}

// The observer view shows only a sphere around its centre, so that large objects cannot block it. This rises
// from 0 to 1 toward the edge of that sphere.
float edge_fade() {
  return smoothstep(1.15, 1.6, length(in_picture.xyz / in_picture.w));
}

#if SHADED
uniform vec3 color;
uniform vec3 background;
uniform vec2 grid_lines;
uniform float own_share;
uniform sampler2D bitmap;

layout(location = 0) out vec4 fragment;

vec3 base_color() {
#if TEXTURED
  return own_color.rgb * texture(bitmap, bitmap_uv).rgb;
#elif MODEL
  return mix(color, own_color.rgb, own_share * own_color.a);
#else
  vec2 place = ground_xz * grid_lines;
  vec2 per_pixel = max(fwidth(place), 1e-9);
  vec2 pixels_to_line = abs(fract(place + 0.5) - 0.5) / per_pixel;
  vec2 line = (1.0 - min(pixels_to_line, 1.0)) * (1.0 - smoothstep(0.1, 0.4, per_pixel));
  return color * (grid_lines.x > 0.0 ? 1.0 - 0.25 * max(line.x, line.y) : 1.0);
#endif
}

vec3 shade(vec3 normal) {
  const vec3 sun = vec3(-0.48, 0.74, 0.47);
  vec3 to_viewer = toward_viewer();
  const float ambient = 0.26, sky = 0.08, sunlight = 0.56, headlight = 0.26;
  float light = ambient + sky * normal.y + sunlight * max(dot(normal, sun), 0.0) +
                headlight * max(dot(normal, to_viewer), 0.0);
  bool glossy = vertex_normal != vec3(0.0) && grid_lines.x == 0.0;
  const float shininess = 48.0, specular = 0.22;  // Blinn-Phong
  float gloss = glossy ? pow(max(dot(normal, normalize(sun + to_viewer)), 0.0), shininess) : 0.0;
  vec3 lit = base_color() * light + specular * gloss;
#if TRIMMED
  if (outside_frustum() > 0.0) lit = mix(lit, background, mix(0.72, 1.0, edge_fade()));
#endif
  return lit;
}
#endif

#if IDS
uniform int object_number;  // counts from 1, because 0 means no object

layout(location = SHADED) out uvec2 id_and_normal;

// Octahedral encoding: maps the unit sphere onto a square, with 16 bits for each axis.
uint pack_normal(vec3 n) {
  n /= abs(n.x) + abs(n.y) + abs(n.z);
  vec2 signs = vec2(n.x < 0.0 ? -1.0 : 1.0, n.y < 0.0 ? -1.0 : 1.0);
  vec2 square = n.z >= 0.0 ? n.xy : (1.0 - abs(n.yx)) * signs;
  uvec2 bits = uvec2(round((square + 1.0) * 32767.0));
  return bits.x | bits.y << 16;
}
#endif

void main() {
  vec3 face = face_normal();
#if SHADED
  fragment = vec4(shade(smooth_normal(face)), 1.0);
#endif
#if IDS && MODEL
  id_and_normal = uvec2(uint(object_number) | uint(round(part_number)) << OBJECT_BITS, pack_normal(face));
#elif IDS
  id_and_normal = uvec2(object_number, pack_normal(smooth_normal(face)));
#endif
#if HOLES
  if (is_hole()) discard;
#endif
#if TRIMMED
  if (outside_frustum() > trim_margin || edge_fade() >= 1.0) discard;
#endif
}
