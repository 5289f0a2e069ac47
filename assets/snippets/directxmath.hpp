// For Direct3D 11 and DirectXMath. It prints to the debugger's Output window.
// In the frame of a click, where you fill the scene's constant buffer, write:
//
//   print_ray_report(hwnd, context, view, projection, is_cursor_locked);
//   print_entry("origin", origin);
//   print_entry("direction", direction);  // or only print_entry("point", point)
//
// Give it the matrices that go into that buffer, and not your picking code's copies.
// To have the hit checked too, print a ray, click on one object, and add this last:
//
//   print_pick("crate", world, low, high, name_of_picked_object_or_none);
#pragma once

#include <DirectXMath.h>
#include <d3d11.h>
#include <windows.h>

#include <sstream>
#include <string>

inline void print_vectors(const std::string& label, const DirectX::XMVECTOR* vectors, int count, int size) {
  std::ostringstream text;
  text.precision(9);
  text << label;
  for (int i = 0; i < count * size; ++i)
    text << ' ' << DirectX::XMVectorGetByIndex(vectors[i / size], i % size);
  OutputDebugStringA((text.str() + "\n").c_str());
}

inline void print_entry(const char* label, const DirectX::XMVECTOR& vector, int size = 3) {
  print_vectors(label, &vector, 1, size);
}

inline void print_ray_report(HWND window, ID3D11DeviceContext* context, const DirectX::XMMATRIX& view,
                             const DirectX::XMMATRIX& projection, bool is_cursor_locked = false) {
  RECT client{};
  POINT mouse{};
  GetClientRect(window, &client);
  GetCursorPos(&mouse);
  ScreenToClient(window, &mouse);

  // The viewport is in the back buffer's pixels, and the back buffer is stretched to fill the window.
  D3D11_VIEWPORT port{};
  UINT count = 1;
  context->RSGetViewports(&count, &port);
  ID3D11RenderTargetView* target = nullptr;
  ID3D11Resource* buffer = nullptr;
  D3D11_TEXTURE2D_DESC pixels{};
  context->OMGetRenderTargets(1, &target, nullptr);
  if (target == nullptr) return OutputDebugStringA("No render target is bound.\n");
  target->GetResource(&buffer);
  static_cast<ID3D11Texture2D*>(buffer)->GetDesc(&pixels);
  buffer->Release();
  target->Release();
  const float across = float(client.right) / float(pixels.Width);
  const float down = float(client.bottom) / float(pixels.Height);
  const float x = is_cursor_locked ? across * (port.TopLeftX + port.Width / 2) : float(mouse.x);
  const float y = is_cursor_locked ? down * (port.TopLeftY + port.Height / 2) : float(mouse.y);

  using DirectX::XMVectorSet;
  print_entry("cursor", XMVectorSet(x, y, 0, 0), 2);
  print_entry("window", XMVectorSet(float(client.right), float(client.bottom), 0, 0), 2);
  print_entry("framebuffer", XMVectorSet(float(pixels.Width), float(pixels.Height), 0, 0), 2);
  print_entry(
      "view_rect",
      XMVectorSet(across * port.TopLeftX, down * port.TopLeftY, across * port.Width, down * port.Height), 4);
  print_vectors("view", view.r, 4, 4);
  print_vectors("projection", projection.r, 4, 4);
}

// The box from `low` to `high`, in the object's own space, stands in for its mesh.
inline void print_pick(const std::string& meant, const DirectX::XMMATRIX& world, const DirectX::XMVECTOR& low,
                       const DirectX::XMVECTOR& high, const std::string& hit) {
  const DirectX::XMVECTOR corners[] = {low, high};
  print_vectors("object " + meant + "\nmodel", world.r, 4, 4);
  print_vectors("box", corners, 2, 3);
  OutputDebugStringA(("meant " + meant + "\nhit " + hit + "\n").c_str());
}
