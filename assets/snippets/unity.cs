// On each click, with the camera that draws the scene:
//   RayReport.Print(camera, ray);  // or a Vector3, if you have only a point
// To have the hit checked too, print a ray, click on one object, and add this last:
//   RayReport.PrintPick(meantRenderer, hitCollider);  // null if nothing was hit
using UnityEngine;
using static System.FormattableString;

public static class RayReport
{
    public static void Print(Camera camera, Ray ray) =>
        Debug.Log(View(camera) + $"origin {ray.origin.ToString("F7")}\ndirection {ray.direction.ToString("F7")}");

    public static void Print(Camera camera, Vector3 point) =>
        Debug.Log(View(camera) + $"point {point.ToString("F7")}");

    // The renderer's box stands in for its mesh.
    public static void PrintPick(Renderer meant, Collider hit)
    {
        Bounds box = meant.localBounds;
        bool isMeant = hit != null &&
            (meant.transform.IsChildOf(hit.transform) || hit.transform.IsChildOf(meant.transform));
        Debug.Log($@"object {meant.name}
model {meant.localToWorldMatrix.ToString("F7")}
box {box.min.ToString("F7")} {box.max.ToString("F7")}
meant {meant.name}
hit {(isMeant ? meant.name : hit != null ? hit.name + " #" + hit.GetInstanceID() : "none")}");
    }

    static string View(Camera camera)
    {
        Rect view = camera.pixelRect;
#if ENABLE_INPUT_SYSTEM
        Vector2 cursor = UnityEngine.InputSystem.Pointer.current.position.ReadValue();
#else
        Vector2 cursor = Input.mousePosition;
#endif
        if (Cursor.lockState == CursorLockMode.Locked) cursor = view.center;
        return Invariant($@"cursor {cursor.x} {cursor.y}
cursor_from bottom-left
window {Screen.width} {Screen.height}
view_rect {view.x} {Screen.height - view.yMax} {view.width} {view.height}
view {camera.worldToCameraMatrix.ToString("F7")}
projection {camera.projectionMatrix.ToString("F7")}
");
    }
}
