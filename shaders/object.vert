layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;

uniform mat4 picture_from_vertex;
uniform mat4 clip_from_picture;
uniform mat4 offset_from_vertex;  // to world space, less a point near the eye
uniform mat4 normal_matrix;
uniform mat4 camera_from_offset;

out vec3 offset;
out vec3 vertex_normal;
out vec2 ground_place;
centroid out vec4 in_picture;
centroid out vec4 in_camera;

void main() {
  offset = (offset_from_vertex * vec4(position, 1.0)).xyz;
  vertex_normal = mat3(normal_matrix) * normal;
  ground_place = position.xz;
  in_camera = camera_from_offset * vec4(offset, 1.0);
  in_picture = picture_from_vertex * vec4(position, 1.0);
  gl_Position = clip_from_picture * in_picture;
}
