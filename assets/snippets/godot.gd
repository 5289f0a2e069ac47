# Call this on each click, with the ray that you pick with:
#   print_ray_report(camera, event.position, from, direction)
func print_ray_report(camera: Camera3D, cursor: Vector2, origin: Vector3, direction: Vector3) -> void:
	var to_world := Projection(camera.get_camera_transform())
	var lens := camera.get_camera_projection()
	print("window ", camera.get_viewport().get_visible_rect().size)
	print("camera ", to_world.x, to_world.y, to_world.z, to_world.w)
	print("projection ", lens.x, lens.y, lens.z, lens.w)
	print("cursor ", cursor)
	print("origin ", origin)
	print("direction ", direction)
