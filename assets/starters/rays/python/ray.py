"""From the mouse to a ray. README.md explains how to have it graded."""
import math
import sys
from dataclasses import dataclass


@dataclass(frozen=True)
class Vec2:
    x: float
    y: float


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


def cross(a: Vec3, b: Vec3) -> Vec3:
    return Vec3(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x)


def normalize(v: Vec3) -> Vec3:
    return 1 / math.hypot(v.x, v.y, v.z) * v


@dataclass(frozen=True)
class Question:
    cursor: Vec2  # in window units, from the top left
    window: Vec2  # in window units
    framebuffer: Vec2  # in pixels
    viewport_corner: Vec2  # in pixels, from the bottom left
    viewport_size: Vec2  # in pixels
    eye: Vec3
    target: Vec3
    up: Vec3
    fov_y_degrees: float
    ortho_height: float  # 0 under perspective
    near_depth: float
    far_depth: float
    view: list[float]  # for column vectors, column by column
    projection: list[float]


def pick_ray(q: Question) -> tuple[Vec3, Vec3]:
    """The origin and the direction of the ray under the cursor."""
    # TODO: this is the ray through the middle of the viewport, wherever the cursor is.
    return q.eye, q.target - q.eye


def main() -> None:
    for line in sys.stdin:
        n = [float(word) for word in line.split()]
        question = Question(
            Vec2(*n[0:2]), Vec2(*n[2:4]), Vec2(*n[4:6]), Vec2(*n[6:8]), Vec2(*n[8:10]),
            Vec3(*n[10:13]), Vec3(*n[13:16]), Vec3(*n[16:19]),
            n[19], n[20], n[21], n[22], n[23:39], n[39:55],
        )
        o, d = pick_ray(question)
        print(o.x, o.y, o.z, d.x, d.y, d.z, flush=True)  # pickray waits for each answer


if __name__ == "__main__":
    main()
