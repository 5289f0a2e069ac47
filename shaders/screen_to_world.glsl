// The depth-buffer method, for every pixel at once.
// Positions are relative to the eye, so that floats stay precise far from the world's origin.
precision highp float;

uniform mat4 offset_from_clip;
uniform float ndc_y_sign;
uniform float lowest_ndc_z;

vec3 rebuild_position(vec2 uv, float depth) {
  vec3 ndc = vec3(2.0 * uv.x - 1.0, ndc_y_sign * (2.0 * uv.y - 1.0), mix(lowest_ndc_z, 1.0, depth));
  vec4 position = offset_from_clip * vec4(ndc, 1.0);
  return position.xyz / position.w;
}

uniform sampler2D decal;
uniform vec3 decal_centre;
uniform float decal_radius;

// The decal is projected straight down, so it covers surfaces at any height.
vec3 with_decal(vec3 color, vec3 position) {
  vec2 from_centre = (position - decal_centre).xz / decal_radius;
  if (length(from_centre) > 1.0) return color;
  vec4 paint = textureLod(decal, from_centre * 0.5 + 0.5, 0.0);
  return mix(color, paint.rgb, paint.a);
}
