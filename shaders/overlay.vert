// Passes the overlay's vertices through unchanged, because they are already in clip space.
layout(location = 0) in vec4 position;
layout(location = 1) in vec4 vertex_color;
layout(location = 2) in vec4 vertex_stroke;

out vec4 color;
out vec4 stroke;

void main() {
  color = vertex_color;
  stroke = vertex_stroke;
  gl_Position = position;
}
