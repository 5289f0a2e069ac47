// Call this on each click, with the matrices that you draw with and the ray that you computed.
// It prints to the debugger's Output window.
#pragma once

#include <DirectXMath.h>
#include <windows.h>

#include <sstream>

// The window is the client area. It and the cursor are in the same units, measured from the top left.
inline void print_ray_report(DirectX::XMFLOAT2 window, DirectX::XMFLOAT2 cursor,
                             const DirectX::XMMATRIX& view, const DirectX::XMMATRIX& projection,
                             const DirectX::XMVECTOR& origin, const DirectX::XMVECTOR& direction) {
  std::ostringstream text;
  text.precision(9);
  const auto print = [&](const char* label, const DirectX::XMVECTOR* vectors, int count, int size) {
    text << label;
    for (int i = 0; i < count * size; ++i)
      text << ' ' << DirectX::XMVectorGetByIndex(vectors[i / size], i % size);
    text << '\n';
  };
  text << "window " << window.x << ' ' << window.y << '\n';
  // If the scene fills only part of the window, also print: view_rect LEFT TOP WIDTH HEIGHT
  print("view", view.r, 4, 4);
  print("projection", projection.r, 4, 4);
  text << "cursor " << cursor.x << ' ' << cursor.y << '\n';
  print("origin", &origin, 1, 3);
  print("direction", &direction, 1, 3);
  OutputDebugStringA(text.str().c_str());
}
