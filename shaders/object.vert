// Transforms an object's vertices, and passes on what object.frag needs for shading and picking.
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;

uniform mat4 picture_from_vertex;
uniform mat4 clip_from_picture;
uniform mat4 offset_from_vertex;  // to world space, relative to a point near the eye
uniform mat4 normal_matrix;
uniform mat4 camera_from_offset;

out vec3 offset;
out vec3 vertex_normal;
out vec2 ground_xz;
centroid out vec4 in_picture;
centroid out vec4 in_camera;

#if MODEL
layout(location = 2) in vec2 uv;
layout(location = 3) in vec4 vertex_color;
layout(location = 4) in float part;

uniform mat4 bitmap_from_uv;

out vec2 bitmap_uv;
centroid out vec4 own_color;
out float part_number;  // the same at all three corners; "flat" would make Metal rewrite the index buffer
#endif

#if HOLES
layout(location = 5) in float vertex_opacity;

uniform mat4 opacity_map_from_uv;

out float opacity;
out vec2 opacity_map_uv;
#endif

void main() {
  offset = (offset_from_vertex * vec4(position, 1.0)).xyz;
  vertex_normal = mat3(normal_matrix) * normal;
  ground_xz = position.xz;
  in_camera = camera_from_offset * vec4(offset, 1.0);
  in_picture = picture_from_vertex * vec4(position, 1.0);
  gl_Position = clip_from_picture * in_picture;
#if MODEL
  bitmap_uv = (mat3(bitmap_from_uv) * vec3(uv, 1.0)).xy;
  own_color = vertex_color;
  part_number = part;
#endif
#if HOLES
  opacity = vertex_opacity;
  opacity_map_uv = (mat3(opacity_map_from_uv) * vec3(uv, 1.0)).xy;
#endif
}
