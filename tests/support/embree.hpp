// Embree 3 or 4 over one list of triangles.
#pragma once

#if __has_include(<embree4/rtcore.h>)
#include <embree4/rtcore.h>
#else
#include <embree3/rtcore.h>
#endif

#include <cstring>

#include "geometry/surface.hpp"

namespace pickray::test {

class EmbreeMesh {
 public:
  EmbreeMesh(const TriangleList& list, bool robust) : scene_(rtcNewScene(device())) {
    RTCGeometry geometry = rtcNewGeometry(device(), RTC_GEOMETRY_TYPE_TRIANGLE);
    const auto fill = [&](RTCBufferType type, RTCFormat format, const auto& items) {
      std::memcpy(rtcSetNewGeometryBuffer(geometry, type, 0, format, 12, items.size()), items.data(),
                  12 * items.size());
    };
    fill(RTC_BUFFER_TYPE_VERTEX, RTC_FORMAT_FLOAT3, list.positions);
    fill(RTC_BUFFER_TYPE_INDEX, RTC_FORMAT_UINT3, list.triangles);
    rtcCommitGeometry(geometry);
    rtcAttachGeometry(scene_, geometry);
    rtcReleaseGeometry(geometry);
    if (robust) rtcSetSceneFlags(scene_, RTC_SCENE_FLAG_ROBUST);
  }
  ~EmbreeMesh() { rtcReleaseScene(scene_); }
  EmbreeMesh(const EmbreeMesh&) = delete;
  EmbreeMesh& operator=(const EmbreeMesh&) = delete;

  void build() { rtcCommitScene(scene_); }

  // A miss has an infinite ray.tfar.
  RTCRayHit intersect(const ObjectRay& ray) const {
    const glm::vec3 o(ray.origin.vec());
    const glm::vec3 d(ray.direction.vec());
    RTCRayHit query{};
    query.ray = {o.x, o.y, o.z, 0, d.x, d.y, d.z, 0, HUGE_VALF, ~0U, 0, 0};
    query.hit.geomID = RTC_INVALID_GEOMETRY_ID;
#if RTC_VERSION_MAJOR >= 4
    rtcIntersect1(scene_, &query);
#else
    RTCIntersectContext context;
    rtcInitIntersectContext(&context);
    rtcIntersect1(scene_, &context, &query);
#endif
    return query;
  }

 private:
  static RTCDevice device() {
    static RTCDevice shared = rtcNewDevice(nullptr);
    return shared;
  }

  RTCScene scene_;
};

}  // namespace pickray::test
