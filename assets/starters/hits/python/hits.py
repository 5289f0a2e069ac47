"""From a ray to the nearest hit. README.md explains how to have it graded."""
import math
import sys
from dataclasses import dataclass


@dataclass(frozen=True)
class Vec3:
    x: float
    y: float
    z: float

    def __add__(self, other: "Vec3") -> "Vec3":
        return Vec3(self.x + other.x, self.y + other.y, self.z + other.z)

    def __sub__(self, other: "Vec3") -> "Vec3":
        return Vec3(self.x - other.x, self.y - other.y, self.z - other.z)

    def __mul__(self, s: float) -> "Vec3":
        return Vec3(s * self.x, s * self.y, s * self.z)

    __rmul__ = __mul__

    def __getitem__(self, axis: int) -> float:
        return (self.x, self.y, self.z)[axis]


def dot(a: Vec3, b: Vec3) -> float:
    return a.x * b.x + a.y * b.y + a.z * b.z


def cross(a: Vec3, b: Vec3) -> Vec3:
    return Vec3(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x)


@dataclass(frozen=True)
class Matrix:
    """The four columns of a matrix whose last row is 0 0 0 1."""
    x_axis: Vec3
    y_axis: Vec3
    z_axis: Vec3
    translation: Vec3


def transform(m: Matrix, v: Vec3, w: float) -> Vec3:
    """The first three coordinates of the matrix times (v, w)."""
    return v.x * m.x_axis + v.y * m.y_axis + v.z * m.z_axis + w * m.translation


def inverse(m: Matrix) -> Matrix:
    determinant = dot(m.x_axis, cross(m.y_axis, m.z_axis))
    pairs = [(m.y_axis, m.z_axis), (m.z_axis, m.x_axis), (m.x_axis, m.y_axis)]
    rows = [1 / determinant * cross(a, b) for a, b in pairs]
    columns = [Vec3(*(row[i] for row in rows)) for i in range(3)]
    return Matrix(columns[0], columns[1], columns[2], Vec3(*(-dot(row, m.translation) for row in rows)))


@dataclass(frozen=True)
class Ray:
    origin: Vec3
    direction: Vec3


MISS = math.inf  # each test returns the s of its hit, or this if there is none


def hit_plane(ray: Ray, point: Vec3, normal: Vec3) -> float:
    # TODO: this always misses.
    return MISS


def hit_sphere(ray: Ray, centre: Vec3, radius: float) -> float:
    # TODO: this always misses.
    return MISS


def hit_box(ray: Ray, low: Vec3, high: Vec3) -> float:
    # TODO: this always misses.
    return MISS


def hit_triangle(ray: Ray, a: Vec3, b: Vec3, c: Vec3) -> float:
    # TODO: this always misses.
    return MISS


@dataclass(frozen=True)
class Object:
    kind: int  # 0 for a plane, 1 for a sphere, 2 for a box and 3 for a triangle
    model: Matrix
    shape: list[Vec3]

    def hit(self, ray: Ray) -> float:
        """The ray must be in the object's own space."""
        a, b, c = self.shape
        if self.kind == 0:
            return hit_plane(ray, a, b)
        if self.kind == 1:
            return hit_sphere(ray, a, b.x)
        if self.kind == 2:
            return hit_box(ray, a, b)
        return hit_triangle(ray, a, b, c)


def nearest_hit(ray: Ray, objects: list[Object]) -> tuple[int, float]:
    """The index of the nearest object that is hit, and its distance. The distance is MISS if none is hit."""
    # TODO: this passes the first five levels. It ignores the model matrix, and all but one object.
    return 0, objects[0].hit(ray)


def read_object(n: list[float]) -> Object:
    model = Matrix(*(Vec3(*n[i:i + 3]) for i in (1, 5, 9, 13)))
    return Object(int(n[0]), model, [Vec3(*n[i:i + 3]) for i in (17, 20, 23)])


def main() -> None:
    for line in sys.stdin:
        n = [float(word) for word in line.split()]
        objects = [read_object(n[start:start + 26]) for start in range(7, len(n), 26)]
        index, distance = nearest_hit(Ray(Vec3(*n[0:3]), Vec3(*n[3:6])), objects)
        print("-1 0" if distance == MISS else f"{index} {distance}", flush=True)  # pickray waits for it


if __name__ == "__main__":
    main()
