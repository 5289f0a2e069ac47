// Every figure that Explore and the lessons can show. To add one, write its draw function in a new file under
// figures/, and add a row here.
//
// A row is FIGURE(its name in FigureId, its draw function, the fields of its FigureInfo). Three files define
// FIGURE and include this table: figure_id.hpp makes the enum, figure_info.cpp makes the FigureInfo list, and
// figures/figure.cpp calls the draw functions. That way the lower layers know the figures, but do not link to
// the code that draws them. A row with no draw function is a link error.
//
// A figure that has formulas of its own also has a row in explain/calculations/calculation.cpp.
//
// A step offers its figures in the order of these rows.

FIGURE(window, draw_window_axes, .id = "window", .title = "Window",
       .description = "The window, with its two axes and the cursor.",
       .steps = {{StepId::window}}, .needs = Needs::ndc,
       .parts = {.labels = "x_win y_win viewport corner ticks",
                 .handles = "cursor",
                 .lines = "x_win y_win v_y"})

FIGURE(pixels, draw_window_to_framebuffer, .id = "pixels", .title = "Framebuffer",
       .description = "The window, with axes in window units and in pixels.",
       .steps = {{StepId::framebuffer}}, .needs = Needs::ndc,
       .parts = {.labels = "x_win y_win x_px y_px viewport corner ticks",
                 .handles = "cursor",
                 .lines = "x_win y_win x_px y_px v_y"})

FIGURE(viewport, draw_framebuffer_to_viewport, .id = "viewport", .title = "Viewport",
       .description = "The viewport inside the framebuffer, each with its own axes.",
       .steps = {{StepId::viewport}}, .needs = Needs::ndc,
       .parts = {.labels = "x_px y_px x_vp y_vp corner ticks",
                 .handles = "cursor",
                 .lines = "x_px y_px x_vp y_vp v_y"})

FIGURE(ndc, draw_viewport_to_ndc, .id = "ndc", .title = "From the viewport",
       .description = "The viewport, with axes in pixels and in NDC.",
       .steps = {{StepId::ndc}}, .needs = Needs::ndc,
       .parts = {.labels = "x_vp y_vp x_ndc y_ndc corner ticks",
                 .handles = "cursor",
                 .lines = "x_vp y_vp x_ndc y_ndc v_y"})

FIGURE(rulers, draw_window_to_ndc, .id = "rulers", .title = "From the window",
       .description = "The window, with axes in window units and in NDC.",
       .steps = {{StepId::ndc}}, .needs = Needs::ndc,
       .parts = {.labels = "x_win y_win x_ndc y_ndc viewport corner ticks",
                 .handles = "cursor",
                 .lines = "x_win y_win x_ndc y_ndc v_y"})

FIGURE(square, draw_ndc_square, .id = "square", .title = "NDC alone",
       .description = "The image as a square in NDC, with the cursor.",
       .steps = {{StepId::ndc}}, .needs = Needs::ndc,
       .parts = {.labels = "x_ndc y_ndc corner ticks",
                 .handles = "cursor",
                 .lines = "x_ndc y_ndc v_y"})

FIGURE(above, draw_frustum_from_above, .id = "above", .title = "From above",
       .description = "The camera from above, with its image plane.",
       .steps = {{StepId::view, {Method::near_plane, Method::camera_basis}}},
       .parts = {.labels = "r u x_0 n eye distance_1 image_plane near_plane correct_ray axes p_view",
                 .handles = "r x_0 n",
                 .lines = "u direction eye"})

FIGURE(side, draw_frustum_from_the_side, .id = "side", .title = "From the side",
       .description = "The camera from the side, with its image plane.",
       .steps = {{StepId::view, {Method::near_plane, Method::camera_basis}}},
       .comes_first_if = starts_from_the_height,
       .parts = {.labels = "t v y_0 n eye distance_1 image_plane near_plane correct_ray axes p_view",
                 .handles = "t y_0 n",
                 .lines = "v direction eye"})

FIGURE(face, draw_image_plane, .id = "face", .title = "Image plane",
       .description = "The image plane from the front.",
       .steps = {{StepId::view, {Method::near_plane, Method::camera_basis}}},
       .comes_first_if = uses_camera_basis,
       .parts = {.labels = "l r b t x_0 y_0",
                 .handles = "p_view t",
                 .lines = "l r b x_0 y_0"})

FIGURE(arrows, draw_basis_vectors, .id = "arrows", .title = "Vector sum",
       .description = "The moves along the camera's axes, from the eye to the cursor's point.",
       .steps = {{StepId::world, {Method::near_plane, Method::inverse_projection, Method::camera_basis}}},
       .parts = {.labels = "forward right up eye p_world d_world origin",
                 .handles = "eye p_world d_world origin",
                 .lines = "forward right up direction"})

FIGURE(map, draw_map, .id = "map", .title = "Point or direction",
       .description = "The camera and the ray on a map of the world.",
       .steps = {{StepId::world, {Method::near_plane, Method::inverse_projection, Method::camera_basis}},
                 {StepId::direction}},
       .parts = {.labels = "eye origin p_world d_world p_1 p_2 x_ticks y_ticks z_ticks",
                 .handles = "eye origin p_1",
                 .lines = "p_world d_world p_2"})

FIGURE(axes, draw_camera_axes, .id = "axes", .title = "Axes",
       .description = "The camera's axes on a map of the world.",
       .steps = {{StepId::world, {Method::near_plane, Method::inverse_projection, Method::camera_basis}}},
       .parts = {.labels = "eye target forward right up x_ticks y_ticks z_ticks",
                 .handles = "target",
                 .lines = "eye forward right up"})

FIGURE(inverse, draw_inverse_projection, .id = "inverse", .title = "Inverse projection",
       .description = "NDC beside view space, with the cursor's point in each.",
       .steps = {{StepId::view, {Method::inverse_projection}}},
       .parts = {.labels = "x_ndc near far P⁻¹ q d_view eye image_plane near_plane",
                 .handles = "x_ndc",
                 .lines = "P⁻¹ q d_view eye"})

FIGURE(unproject, draw_unprojection, .id = "unproject", .title = "Two depths",
       .description = "The ray in NDC, beside the same ray in the world.",
       .steps = {{StepId::view, {Method::unproject}}},
       .parts = {.labels = "near far M p_1 p_2 eye probe",
                 .handles = "x_ndc probe",
                 .lines = "M p_1 p_2 direction eye"})

FIGURE(divide, draw_perspective_divide, .id = "divide", .title = "Perspective divide",
       .description = "Two points before and after the division by w.",
       .steps = {{StepId::world, {Method::unproject}}},
       .parts = {.labels = "h_1 h_2 w_1 w_2 p_1 p_2 probe x y z fourth w_is_1",
                 .handles = "probe",
                 .lines = "h_1 h_2 p_1 p_2 direction"})

FIGURE(pixel, draw_depth_pixel, .id = "pixel", .title = "Depth-buffer pixel",
       .description = "The camera's image, and the depth-buffer values around the cursor.",
       .steps = {{StepId::view, {Method::depth_buffer}}},
       .parts = {.labels = "depth col ticks",
                 .handles = "cursor",
                 .lines = "depth"})

FIGURE(depth, draw_depth_point, .id = "depth", .title = "From depth to a point",
       .description = "One axis for the depth-buffer value, and one for view depth.",
       .steps = {{StepId::world, {Method::depth_buffer}}},
       .parts = {.labels = "depth p_hit hit_view eye test_point ahead stored buffer_axis view_depth_axis ticks",
                 .handles = "probe",
                 .lines = "depth p_hit direction eye"})

FIGURE(basis, draw_basis, .id = "basis", .title = "True up",
       .description = "A tilted camera from the side, with its true up vector and the one that is passed in.",
       .steps = {{StepId::world}},
       .size = Size::tall,
       .parts = {.labels = "up_given up forward right target",
                 .handles = "target",
                 .lines = "up_given up forward right",
                 .panes = "outcome"})

FIGURE(view_matrix, draw_view_matrix, .id = "view-matrix", .title = "Matrix V",
       .description = "The camera from above, and its view matrix.",
       .steps = {{StepId::world}},
       .size = Size::tall, .is_dense = true,
       .parts = {.labels = "eye target right forward origin move_x move_z",
                 .handles = "eye target",
                 .lines = "right forward move_x move_z",
                 .panes = "outcome"})

FIGURE(projection_matrix, draw_projection_matrix, .id = "projection-matrix", .title = "Matrix P",
       .description = "The frustum from the side, from which the projection matrix comes.",
       .steps = {{StepId::view}},
       .size = Size::tall, .is_dense = true,
       .parts = {.labels = "eye n f t",
                 .handles = "n f t",
                 .lines = "eye",
                 .panes = "outcome matrices"})

FIGURE(hit, draw_hit, .id = "hit", .title = "Nearest hit",
       .description = "The ray and the surface that it hits.",
       .steps = {{StepId::hit}},
       .size = Size::tall,
       .parts = {.labels = "s o from_o ray_equation plane o_y object_label tangent_plane s_mid gap radius "
                           "d_length slab_x slab_y slab_z x_range y_range z_range A B C N",
                 .lines = "s o hit object s_mid gap slab_x slab_y slab_z A B C N"})

FIGURE(terrain, draw_march, .id = "terrain", .title = "Ray marching",
       .description = "The ground from the side, with samples along the ray.",
       .steps = {{StepId::hit}}, .size = Size::tall, .available_if = marches_over_terrain,
       .parts = {.labels = "step exact_hit found_hit",
                 .handles = "step",
                 .lines = "direction"})

FIGURE(object_space, draw_object_space, .id = "object-space", .title = "Object space",
       .description = "One object and the ray, in world space and in object space.",
       .steps = {{StepId::hit}},
       .size = Size::tall, .is_dense = true, .available_if = tests_objects,
       .parts = {.labels = "origin o hit hit_object position scale x_ticks z_ticks",
                 .handles = "position scale",
                 .lines = "direction d origin o hit hit_object",
                 .panes = "outcome"})

FIGURE(plane, draw_plane_test, .id = "plane", .title = "Plane",
       .description = "The ray and a plane, which is seen from its edge.",
       .steps = {{StepId::hit}},
       .size = Size::tall, .available_if = tests_objects,
       .parts = {.labels = "origin o p_0 N to_plane s plane object hit",
                 .handles = "p_0 N",
                 .lines = "origin direction to_plane s hit",
                 .panes = "outcome face_on"})

FIGURE(sphere, draw_sphere_test, .id = "sphere", .title = "Sphere",
       .description = "The ray and a sphere, above a graph of the quadratic.",
       .steps = {{StepId::hit}},
       .size = Size::tall, .available_if = tests_objects,
       .parts = {.labels = "origin o centre R m s_1 s_2 parabola s_axis",
                 .handles = "centre R",
                 .lines = "origin direction m s_1 s_2 discriminant",
                 .panes = "outcome"})

FIGURE(slabs, draw_slabs, .id = "slabs", .title = "Box",
       .description = "The ray and a box, above the interval of each slab.",
       .steps = {{StepId::hit}},
       .size = Size::tall, .is_dense = true, .available_if = tests_objects,
       .parts = {.labels = "origin box s_enter s_leave",
                 .handles = "box",
                 .lines = "origin direction s_enter s_leave enter_x enter_y enter_z leave_x leave_y leave_z",
                 .panes = "outcome"})

FIGURE(triangle, draw_triangle_test, .id = "triangle", .title = "Triangle",
       .description = "A triangle, and the point where the ray meets its plane.",
       .steps = {{StepId::hit}},
       .size = Size::tall, .available_if = tests_objects,
       .parts = {.labels = "A B C beta_e_1 gamma_e_2 hit alpha beta gamma",
                 .handles = "hit",
                 .lines = "A B C beta gamma",
                 .panes = "outcome areas"})

FIGURE(bvh, draw_bvh_search, .id = "bvh", .title = "BVH",
       .description = "One step of the search through a mesh's BVH.",
       .steps = {{StepId::hit}},
       .size = Size::tall, .is_dense = true, .available_if = tests_objects,
       .parts = {.labels = "ray",
                 .handles = "progress",
                 .lines = "direction box_tests triangle_tests",
                 .panes = "outcome"})

FIGURE(id_buffer, draw_id_buffer, .id = "id-buffer", .title = "ID buffer",
       .description = "The scene in flat ID colours, and the pixel that is read.",
       .steps = {{StepId::hit}},
       .size = Size::tall, .is_dense = true,
       .parts = {.labels = "pixel",
                 .handles = "cursor",
                 .lines = "id",
                 .panes = "outcome comparison"})

FIGURE(drag, draw_drag_figure, .id = "drag", .title = "Dragging",
       .description = "An object from the side, with its drag plane.",
       .steps = {{StepId::hit}},
       .size = Size::tall,
       .parts = {.labels = "eye drag_plane grab_offset on_plane position grabbed",
                 .handles = "on_plane",
                 .lines = "direction grab_offset position grabbed",
                 .panes = "outcome"})

FIGURE(round_trip, draw_round_trip, .id = "round-trip", .title = "Round trip",
       .description = "The cursor, and where its hit lands on the screen.",
       .steps = {{StepId::round_trip}}, .needs = Needs::round_trip,
       .parts = {.labels = "cursor error_distance",
                 .handles = "cursor",
                 .lines = "error"})

FIGURE(projected_point, draw_projection, .id = "project", .title = "Projecting a point",
       .description = "A test point from above, and where it is drawn on the image plane.",
       .steps = {{StepId::round_trip}},
       .parts = {.labels = "x_view ahead fourth x_0 x_ndc eye image_plane",
                 .handles = "probe",
                 .lines = "x_view ahead x_0 direction eye"})
