// Call this on each click, with the ray that you pick with. For Bevy 0.14 and later.
use bevy::prelude::*;

pub fn print_ray_report(window: &Window, camera: &Camera, place: &GlobalTransform, ray: Ray3d) {
    let (Some(cursor), Some(view)) = (window.cursor_position(), camera.logical_viewport_rect()) else {
        return;
    };
    println!("window {} {}", window.width(), window.height());
    println!("framebuffer {} {}", window.physical_width(), window.physical_height());
    println!("view_rect {} {} {} {}", view.min.x, view.min.y, view.width(), view.height());
    println!("camera {:?}", Mat4::from(place.affine()).to_cols_array());
    println!("projection {:?}", camera.clip_from_view().to_cols_array());
    println!("cursor {} {}", cursor.x, cursor.y);
    println!("origin {:?}", ray.origin.to_array());
    println!("direction {:?}", ray.direction.to_array());
}
