// Mouse picking in one file: the cursor becomes a ray, and the nearest box that the ray hits is highlighted.
// It needs only GLFW, glad and GLM. W, A, S and D fly, and dragging with the right button looks around.
#include <glad/gl.h>
// glad must come before GLFW.
#include <GLFW/glfw3.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>
#include <optional>

struct Ray {
  glm::vec3 origin;
  glm::vec3 direction;  // of length 1
};

// Its sides are parallel to the world's axes.
struct Box {
  glm::vec3 min, max;
  glm::vec3 color;
};

const std::array<Box, 4> boxes{{{{-3.5F, 0, -1}, {-1.5F, 2, 1}, {0.85F, 0.3F, 0.3F}},
                                {{-0.5F, 0, 1}, {0.7F, 1.2F, 2.2F}, {0.3F, 0.75F, 0.4F}},
                                {{0, 0, -3}, {2, 3, -1}, {0.3F, 0.45F, 0.9F}},
                                {{2.5F, 0, 0}, {4, 1, 2}, {0.7F, 0.4F, 0.85F}}}};

struct Camera {
  glm::vec3 eye{2, 4, 8};
  float yaw = -0.2F;     // in radians, to the right of -z
  float pitch = -0.35F;  // in radians, above the horizon
  float fov_y = glm::radians(50.0F);

  glm::vec3 forward() const {
    return {std::sin(yaw) * std::cos(pitch), std::sin(pitch), -std::cos(yaw) * std::cos(pitch)};
  }
  glm::mat4 view() const { return glm::lookAt(eye, eye + forward(), glm::vec3(0, 1, 0)); }
};

// ---- Picking ----

// The near-plane formula. The cursor and the window's size are both in window units, with (0, 0) at the top
// left. The near plane is scaled to distance 1, where it is called the image plane. That changes no ray's
// direction.
Ray ray_under_cursor(glm::vec2 cursor, glm::vec2 window, float fov_y, const glm::mat4& view) {
  const float x_ndc = 2 * cursor.x / window.x - 1;      // from -1 at the left to 1 at the right
  const float y_ndc = 1 - 2 * cursor.y / window.y;      // flipped, because the cursor's y points down
  const float t = std::tan(fov_y / 2);                  // the top edge of the image plane, at distance 1
  const float r = t * window.x / window.y;              // its right edge
  const glm::vec4 p_view(x_ndc * r, y_ndc * t, -1, 1);  // the cursor on the image plane, in view space
  const glm::mat4 world_from_view = glm::inverse(view);
  const glm::vec3 eye(world_from_view[3]);
  return {eye, glm::normalize(glm::vec3(world_from_view * p_view) - eye)};
}

// The slab test. On each axis, the ray is between two of the box's sides for one interval of distances.
// It is inside the box where all three intervals overlap.
std::optional<float> distance_to(const Box& box, const Ray& ray) {
  float enters = -INFINITY;
  float leaves = INFINITY;
  for (int axis = 0; axis < 3; ++axis) {
    if (ray.direction[axis] == 0) {  // parallel to these two sides, so always between them or never
      if (ray.origin[axis] < box.min[axis] || ray.origin[axis] > box.max[axis]) return std::nullopt;
      continue;
    }
    const float to_min = (box.min[axis] - ray.origin[axis]) / ray.direction[axis];
    const float to_max = (box.max[axis] - ray.origin[axis]) / ray.direction[axis];
    enters = std::max(enters, std::min(to_min, to_max));
    leaves = std::min(leaves, std::max(to_min, to_max));
  }
  if (enters > leaves || leaves < 0) return std::nullopt;  // a miss, or the box is behind the eye
  return enters >= 0 ? enters : leaves;                    // from inside, the hit is where the ray leaves
}

// Null if the ray hits nothing.
const Box* nearest_box(const Ray& ray) {
  const Box* nearest = nullptr;
  float least_distance = INFINITY;
  for (const Box& box : boxes) {
    const std::optional<float> distance = distance_to(box, ray);
    if (distance && *distance < least_distance) {
      nearest = &box;
      least_distance = *distance;
    }
  }
  return nearest;
}

// ---- The fly camera ----

void move_camera(Camera& camera, GLFWwindow* window, glm::vec2 cursor_change, float seconds) {
  constexpr float radians_per_window_unit = 0.004F;
  constexpr float steepest_pitch = 1.5F;  // short of straight up, where lookAt could not tell left from right
  constexpr float units_per_second = 4;
  if (glfwGetMouseButton(window, GLFW_MOUSE_BUTTON_RIGHT) == GLFW_PRESS) {
    camera.yaw += radians_per_window_unit * cursor_change.x;
    camera.pitch -= radians_per_window_unit * cursor_change.y;
    camera.pitch = std::clamp(camera.pitch, -steepest_pitch, steepest_pitch);
  }
  const auto held = [&](int key) { return glfwGetKey(window, key) == GLFW_PRESS ? 1.0F : 0.0F; };
  const glm::vec3 right = glm::normalize(glm::cross(camera.forward(), glm::vec3(0, 1, 0)));
  const float step = units_per_second * seconds;
  camera.eye += step * (held(GLFW_KEY_W) - held(GLFW_KEY_S)) * camera.forward();
  camera.eye += step * (held(GLFW_KEY_D) - held(GLFW_KEY_A)) * right;
}

// ---- Drawing ----

// A box needs no vertex buffer: the three bits of a corner's number choose min or max for x, y and z.
constexpr const char* vertex_shader = R"(#version 330 core
uniform mat4 clip_from_world;
uniform vec3 box_min, box_max;
out float brightness;
const int corners[36] = int[](0, 4, 6, 0, 6, 2,  1, 3, 7, 1, 7, 5,  0, 1, 5, 0, 5, 4,
                              2, 6, 7, 2, 7, 3,  0, 2, 3, 0, 3, 1,  4, 5, 7, 4, 7, 6);
const float face_brightness[6] = float[](0.7, 0.7, 0.6, 1.0, 0.85, 0.85);
void main() {
  int corner = corners[gl_VertexID];
  vec3 position = mix(box_min, box_max, vec3(corner & 1, (corner >> 1) & 1, corner >> 2));
  brightness = face_brightness[gl_VertexID / 6];
  gl_Position = clip_from_world * vec4(position, 1);
})";

constexpr const char* fragment_shader = R"(#version 330 core
uniform vec3 color;
in float brightness;
out vec4 pixel;
void main() { pixel = vec4(brightness * color, 1); })";

void attach_shader(GLuint program, GLenum stage, const char* source) {
  const GLuint shader = glCreateShader(stage);
  glShaderSource(shader, 1, &source, nullptr);
  glCompileShader(shader);
  std::array<char, 1024> log{};
  glGetShaderInfoLog(shader, log.size(), nullptr, log.data());
  std::fputs(log.data(), stderr);  // empty unless something is wrong
  glAttachShader(program, shader);
}

void draw_boxes(GLuint program, const glm::mat4& clip_from_world, const Box* picked) {
  const glm::vec3 highlight(1, 0.85F, 0.1F);
  const auto uniform = [&](const char* name) { return glGetUniformLocation(program, name); };
  glClearColor(0.1F, 0.1F, 0.12F, 1);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glUniformMatrix4fv(uniform("clip_from_world"), 1, GL_FALSE, glm::value_ptr(clip_from_world));
  for (const Box& box : boxes) {
    glUniform3fv(uniform("box_min"), 1, glm::value_ptr(box.min));
    glUniform3fv(uniform("box_max"), 1, glm::value_ptr(box.max));
    glUniform3fv(uniform("color"), 1, glm::value_ptr(&box == picked ? highlight : box.color));
    glDrawArrays(GL_TRIANGLES, 0, 36);
  }
}

// Null if that fails.
GLFWwindow* open_window() {
  if (glfwInit() == GLFW_FALSE) return nullptr;
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
  glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
  glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
  glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);  // macOS requires it
  GLFWwindow* window = glfwCreateWindow(960, 540, "Picking demo", nullptr, nullptr);
  if (window == nullptr) return nullptr;
  glfwMakeContextCurrent(window);
  glfwSwapInterval(1);
  return gladLoadGL(glfwGetProcAddress) != 0 ? window : nullptr;
}

int main() {
  GLFWwindow* window = open_window();
  if (window == nullptr) {
    std::fputs("A window with OpenGL 3.3 could not be opened.\n", stderr);
    return 1;
  }
  const GLuint program = glCreateProgram();
  attach_shader(program, GL_VERTEX_SHADER, vertex_shader);
  attach_shader(program, GL_FRAGMENT_SHADER, fragment_shader);
  glLinkProgram(program);
  glUseProgram(program);
  GLuint vertex_array = 0;  // OpenGL draws nothing without one, even an empty one
  glGenVertexArrays(1, &vertex_array);
  glBindVertexArray(vertex_array);
  glEnable(GL_DEPTH_TEST);

  Camera camera;
  glm::dvec2 last_cursor(0);
  double last_time = glfwGetTime();
  while (glfwWindowShouldClose(window) == GLFW_FALSE) {
    glfwPollEvents();
    // On a HiDPI screen these two sizes differ. The cursor is in window units, and drawing is in pixels.
    glm::ivec2 size(0);
    glm::ivec2 pixels(0);
    glm::dvec2 cursor(0);
    glfwGetWindowSize(window, &size.x, &size.y);
    glfwGetFramebufferSize(window, &pixels.x, &pixels.y);
    glfwGetCursorPos(window, &cursor.x, &cursor.y);
    const double now = glfwGetTime();
    move_camera(camera, window, glm::vec2(cursor - last_cursor), static_cast<float>(now - last_time));
    last_cursor = cursor;
    last_time = now;
    if (size.x == 0 || size.y == 0) {  // the window is minimised
      glfwWaitEvents();
      continue;
    }

    // Pick in every frame, because the camera can move while the mouse is still.
    const Ray ray = ray_under_cursor(glm::vec2(cursor), glm::vec2(size), camera.fov_y, camera.view());
    const Box* picked = nearest_box(ray);

    const float aspect_ratio = static_cast<float>(size.x) / static_cast<float>(size.y);
    const glm::mat4 projection = glm::perspective(camera.fov_y, aspect_ratio, 0.1F, 100.0F);
    glViewport(0, 0, pixels.x, pixels.y);
    draw_boxes(program, projection * camera.view(), picked);
    glfwSwapBuffers(window);
  }
  glfwTerminate();
}
