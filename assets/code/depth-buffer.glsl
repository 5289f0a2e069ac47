// The world position at a pixel of a depth texture that covers the viewport.
#if OPENGL
// Rows count from the bottom.
#else
// Rows count from the top.
#endif
#if REVERSED_Z
// A depth of 0 means that nothing was drawn there.
#else
// A depth of 1 means that nothing was drawn there.
#endif
vec3 world_position(sampler2D depth_texture, ivec2 pixel, mat4 world_from_clip) {
  float depth = texelFetch(depth_texture, pixel, 0).r;
  vec2 uv = (vec2(pixel) + 0.5) / vec2(textureSize(depth_texture, 0));
#if OPENGL
  vec3 ndc = vec3(2.0 * uv - 1.0, 2.0 * depth - 1.0);
#elif DIRECT3D
  vec3 ndc = vec3(2.0 * uv.x - 1.0, 1.0 - 2.0 * uv.y, depth);
#else
  vec3 ndc = vec3(2.0 * uv - 1.0, depth);
#endif
  vec4 world = world_from_clip * vec4(ndc, 1.0);
  return world.xyz / world.w;
}
