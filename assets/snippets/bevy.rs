// For Bevy 0.14 and later. On each click, with the camera that draws the scene:
//   print_ray_report(window, camera, camera_transform, false);  // true if the cursor is locked
//   print_ray(ray);  // or print_point(point), if you have only that
// To have the hit checked too, print a ray, click on one object, and add this last:
//   print_pick("crate", crate_transform, low, high, name_of_picked_object_or_none);
use bevy::prelude::*;

pub fn print_ray_report(window: &Window, camera: &Camera, transform: &GlobalTransform, is_locked: bool) {
    let Some(view) = camera.logical_viewport_rect() else { return };
    let cursor = window.cursor_position().filter(|_| !is_locked).unwrap_or(view.center());
    println!("cursor {} {}", cursor.x, cursor.y);
    println!("window {} {}", window.width(), window.height());
    println!("framebuffer {} {}", window.physical_width(), window.physical_height());
    println!("view_rect {} {} {} {}", view.min.x, view.min.y, view.width(), view.height());
    println!("camera {:?}", Mat4::from(transform.affine()).to_cols_array());
    println!("projection {:?}", camera.clip_from_view().to_cols_array());
}

pub fn print_ray(ray: Ray3d) {
    println!("origin {:?}", ray.origin.to_array());
    println!("direction {:?}", ray.direction.to_array());
}

pub fn print_point(point: Vec3) {
    println!("point {:?}", point.to_array());
}

// The box from `low` to `high`, in the object's own space, stands in for its mesh.
pub fn print_pick(meant: &str, transform: &GlobalTransform, low: Vec3, high: Vec3, hit: &str) {
    println!("object {meant}");
    println!("model {:?}", Mat4::from(transform.affine()).to_cols_array());
    println!("box {:?} {:?}", low.to_array(), high.to_array());
    println!("meant {meant}\nhit {hit}");
}
