# On each click, call this with any node of the scene. It asks that node's viewport
# for its camera and its mouse. If you have only a point, give that as both ends:
#   print_click(self, from, to)
func print_click(node: Node, from: Vector3, to: Vector3) -> void:
	var viewport := node.get_viewport()
	var camera := viewport.get_camera_3d()
	var cursor := viewport.get_mouse_position()
	if Input.mouse_mode == Input.MOUSE_MODE_CAPTURED:
		cursor = viewport.get_visible_rect().size / 2
	if from == to:
		from = camera.project_ray_origin(cursor)
	print_ray_report(camera, cursor, from, to - from)


# To have the hit checked too, click on one object, and then call this.
# `hit` is the collider that was picked, or null. If the collider is a sibling of
# the mesh, give the mesh. The mesh's box stands in for it, so give print_click a ray.
func print_pick(meant: MeshInstance3D, hit: Node) -> void:
	var model := Projection(meant.global_transform)
	print("object ", meant.name)
	print("model ", model.x, model.y, model.z, model.w)
	print("box ", meant.get_aabb().position, meant.get_aabb().end)
	print("meant ", meant.name)
	var is_meant := hit != null and (hit.is_ancestor_of(meant) or meant.is_ancestor_of(hit))
	print("hit ", String(meant.name) if is_meant else str(hit) if hit != null else "none")


func print_ray_report(camera: Camera3D, cursor: Vector2, origin: Vector3, direction: Vector3) -> void:
	var to_world := Projection(camera.get_camera_transform())
	var lens := camera.get_camera_projection()
	print("window ", camera.get_viewport().get_visible_rect().size)
	print("camera ", to_world.x, to_world.y, to_world.z, to_world.w)
	print("projection ", lens.x, lens.y, lens.z, lens.w)
	print("cursor ", cursor)
	print("origin ", origin)
	print("direction ", direction)
