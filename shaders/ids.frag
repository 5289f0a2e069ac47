uniform int object_number;  // from 1; 0 is left for no object

out uvec2 id_and_normal;

// Folds the unit sphere onto a square, with 16 bits a side.
uint pack_normal(vec3 n) {
  n /= abs(n.x) + abs(n.y) + abs(n.z);
  vec2 signs = vec2(n.x < 0.0 ? -1.0 : 1.0, n.y < 0.0 ? -1.0 : 1.0);
  uvec2 bits = uvec2(round(((n.z >= 0.0 ? n.xy : (1.0 - abs(n.yx)) * signs) + 1.0) * 32767.0));
  return bits.x | bits.y << 16;
}

void main() {
  id_and_normal = uvec2(object_number, pack_normal(facing_normal()));
  if (cut_away()) discard;
}
