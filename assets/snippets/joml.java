// Call RayReport.print on each click, with the matrices that you draw with and the ray that you computed.
import java.util.Arrays;
import org.joml.Matrix4fc;
import org.joml.Vector2fc;
import org.joml.Vector3fc;

final class RayReport {
    // The window and the cursor are in the same units, measured from the top left, as GLFW gives them.
    static void print(Vector2fc window, Vector2fc framebuffer, Matrix4fc view, Matrix4fc projection,
                      Vector2fc cursor, Vector3fc origin, Vector3fc direction) {
        line("window", window.x(), window.y());
        line("framebuffer", framebuffer.x(), framebuffer.y());
        // If the scene fills only part of the window: line("view_rect", left, top, width, height);
        line("view", view.get(new float[16]));
        line("projection", projection.get(new float[16]));
        line("cursor", cursor.x(), cursor.y());
        line("origin", origin.x(), origin.y(), origin.z());
        line("direction", direction.x(), direction.y(), direction.z());
    }

    private static void line(String label, float... numbers) {
        System.out.println(label + " " + Arrays.toString(numbers));
    }
}
