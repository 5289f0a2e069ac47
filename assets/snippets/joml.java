// For LWJGL 3 and JOML. In the frame of a click, just after you draw the scene, write:
//   RayReport.print(window, "view", "projection");  // your uniforms' names
//   RayReport.entry("origin", origin);
//   RayReport.entry("direction", direction);  // or only entry("point", point)
// To have the hit checked too, print a ray, click on one object, and add this last:
//   RayReport.pick("crate", model, low, high, nameOfPickedObjectOrNone);
import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL20.*;

import java.util.Arrays;
import org.joml.Matrix4fc;
import org.joml.Vector3fc;

final class RayReport {
    static void print(long window, String view, String projection) {
        int[] width = {0}, height = {0}, pixelsX = {0}, pixelsY = {0}, viewport = new int[4];
        double[] x = {0}, y = {0};
        glfwGetWindowSize(window, width, height);
        glfwGetFramebufferSize(window, pixelsX, pixelsY);
        glGetIntegerv(GL_VIEWPORT, viewport);
        glfwGetCursorPos(window, x, y);

        // The viewport is in pixels from the bottom. The report needs window units from the top.
        float unit = (float) width[0] / pixelsX[0];
        float left = unit * viewport[0], top = unit * (pixelsY[0] - viewport[1] - viewport[3]);
        float w = unit * viewport[2], h = unit * viewport[3];
        boolean isLocked = glfwGetInputMode(window, GLFW_CURSOR) == GLFW_CURSOR_DISABLED;
        line("cursor", isLocked ? left + w / 2 : (float) x[0], isLocked ? top + h / 2 : (float) y[0]);
        line("window", width[0], height[0]);
        line("framebuffer", pixelsX[0], pixelsY[0]);
        line("view_rect", left, top, w, h);
        uniform("view", view);
        uniform("projection", projection);
    }

    static void entry(String label, Vector3fc v) {
        line(label, v.x(), v.y(), v.z());
    }

    // The box from `low` to `high`, in the object's own space, stands in for its mesh.
    static void pick(String meant, Matrix4fc model, Vector3fc low, Vector3fc high, String hit) {
        System.out.println("object " + meant);
        line("model", model.get(new float[16]));
        line("box", low.x(), low.y(), low.z(), high.x(), high.y(), high.z());
        System.out.println("meant " + meant + "\nhit " + hit);
    }

    // It asks OpenGL for the matrix that the shader really has.
    private static void uniform(String label, String name) {
        int program = glGetInteger(GL_CURRENT_PROGRAM);
        int location = program != 0 ? glGetUniformLocation(program, name) : -1;
        if (location < 0) throw new IllegalStateException("The shader in use has no uniform called " + name);
        float[] matrix = new float[16];
        glGetUniformfv(program, location, matrix);
        line(label, matrix);
    }

    private static void line(String label, float... numbers) {
        System.out.println(label + " " + Arrays.toString(numbers));
    }
}
