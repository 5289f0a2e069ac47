// Call this on each click, with the ray that you pick with:
//   RayReport.Print(Camera.main, Input.mousePosition, ray);
using UnityEngine;

public static class RayReport
{
    public static void Print(Camera camera, Vector2 cursor, Ray ray)
    {
        Rect view = camera.pixelRect;
        Debug.Log(System.FormattableString.Invariant($@"ray report
window {Screen.width} {Screen.height}
view_rect {view.x} {Screen.height - view.yMax} {view.width} {view.height}
cursor_from bottom-left
view {camera.worldToCameraMatrix.ToString("F7")}
projection {camera.projectionMatrix.ToString("F7")}
cursor {cursor.x} {cursor.y}
origin {ray.origin.ToString("F7")}
direction {ray.direction.ToString("F7")}"));
    }
}
