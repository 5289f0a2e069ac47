// Shared by the two passes over the objects, so that they keep the same fragments.
precision highp float;

in vec3 offset;
in vec3 vertex_normal;
in vec2 ground_place;
centroid in vec4 in_picture;
centroid in vec4 in_camera;  // the scene camera's clip x and y, view depth, and clip w

uniform vec4 viewer;  // homogeneous, so that it can be at infinity
uniform bool smooth_normals;
uniform bool trimmed;
uniform vec2 trim_depths;
uniform float trim_margin;

vec3 toward_viewer() {
  return normalize(viewer.xyz - offset * viewer.w);
}

// Surfaces are two-sided: the normal is the one on the viewer's side.
vec3 facing_normal() {
  vec3 face = normalize(cross(normalize(dFdx(offset)), normalize(dFdy(offset))));
  if (dot(face, toward_viewer()) < 0.0) face = -face;
  if (!smooth_normals) return face;
  return normalize(dot(vertex_normal, face) < 0.0 ? -vertex_normal : vertex_normal);
}

// How far outside the scene camera's frustum, as a share of its size. Negative inside.
float outside_frustum() {
  float sideways = (max(abs(in_camera.x), abs(in_camera.y)) - in_camera.w) / max(abs(in_camera.w), 1e-20);
  float lengthways = max(trim_depths.x - in_camera.z, in_camera.z - trim_depths.y) / (trim_depths.y - trim_depths.x);
  return max(sideways, lengthways);
}

// The observer shows a ball of the world, so that nothing large can stand in its way.
float toward_rim() {
  return smoothstep(1.15, 1.6, length(in_picture.xyz / in_picture.w));
}

bool cut_away() {
  return trimmed && (outside_frustum() > trim_margin || toward_rim() >= 1.0);
}
