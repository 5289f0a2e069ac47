// What can be read of a faulty or unusual model is read, and a note says what was left out.
#include <stb_image_write.h>

#include "support/model_files.hpp"

namespace pickray::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

Path more_models(const std::string& name) {
  return source_file("tests/data/cases/more-models/" + name);
}

TEST_F(ModelFile, OnlyTheFacesAtAVertexThatIsNotANumberAreLeftOut) {
  for (const std::string bad : {"nan", "-nan(ind)", "-1.#IND", "1.#QNAN0", "1.#INF00", "-inf", "1e30"}) {
    const std::string corners = "0 0 0\n1 0 0\n0 1 0\n0 " + bad + " 0\n";
    const std::string facet = "facet\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 {} 0\nendloop\n";
    const std::string faces = "3 0 1 3\n3 0 1 2\n";
    for (const auto& [name, bytes] : std::vector<std::pair<std::string, std::string>>{
             {"a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 " + bad + " 0 # odd\nf 1 2 4\nf 1 2 3\n"},
             {"a.off", fmt::format("OFF\n4 2 0\n{}{}", corners, faces)},
             {"a.ply",
              fmt::format("{}{}{}", replace_all(fmt::format(ply_header, "ascii", 4), "face 1", "face 2"),
                          corners, faces)},
             {"a.stl", fmt::format("solid\n{}{}endsolid", replace_all(facet, "{}", bad),
                                   replace_all(facet, "{}", "1"))}}) {
      SCOPED_TRACE(bytes);
      notes.clear();
      const Mesh mesh(read(folder.write(name, bytes)));
      EXPECT_EQ(mesh.triangle_count(), 1U);
      EXPECT_EQ(mesh.bounds().max, glm::dvec3(1, 1, 0));
      EXPECT_THAT(notes, ElementsAre(HasSubstr("1 face is left out: a vertex is NaN")));
    }
  }
}

TEST_F(ModelFile, AnStlMayEndInAnySpellingButMustEnd) {
  const std::string start =
      "solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nend loop\nend "
      "facet\n";
  for (const char* end : {"end solid a", "ENDSOLID", "End_Solid\n", "endsolida\n\x1A"})
    EXPECT_EQ(read(folder.write("a.stl", start + end)).triangles.size(), 1U) << end;
  EXPECT_THAT(error_for("a.stl", start), HasSubstr("cut short"));
}

TEST_F(ModelFile, AnOffFilesLinesMayBreakAnywhere) {
  for (const char* text : {"OFF 4 2 0 0 0 0 2 0 0 2 3 0 0 3 0 3 0 1 2 3 0 2 3",
                           "OFF\n4 2 0\n0\n0\n0\n2 0\n0 2 3 0 # half way\n0 3 0\n3 0\n1 2\n3 0 2 3\n",
                           "OFF\n4 2 0\n0 0 0 2 0 0\n2 3 0 0 3 0\n3 0 1 2 255 0 0\n3 0 2 3 0 0 255\n"}) {
    const Mesh mesh(read(folder.write("a.off", text)));
    EXPECT_EQ(mesh.triangle_count(), 2U) << text;
    EXPECT_EQ(mesh.bounds().max, glm::dvec3(2, 3, 0));
  }
  EXPECT_THAT(error_for("a.off", "OFF\n4 2 0\n0 0 0 2 0 0\n2 3 0 0 3 0\n3 0 1 2\n"), HasSubstr("cut short"));
}

TEST_F(ModelFile, AFaultInOnePartOfAGltfFileCostsOnlyThatPart) {
  const Json sound = Json::parse(contents_of(more_models("gltf-outline-shell/m.gltf")));
  const auto triangles_with = [&](const char* place, const char* value) {
    Json gltf = sound;
    gltf[Json::json_pointer(place)] = Json::parse(value);
    notes.clear();
    return read(folder.write("a.gltf", to_line(gltf))).triangles.size();
  };
  EXPECT_EQ(triangles_with("/meshes/1/primitives/0/indices", "99"), 2U);
  EXPECT_THAT(notes, ElementsAre(HasSubstr("a part of a mesh is left out: accessors: index 99")));
  EXPECT_EQ(triangles_with("/nodes/1/mesh", "7"), 2U);
  EXPECT_THAT(notes, ElementsAre(HasSubstr("a mesh is left out")));
  EXPECT_EQ(triangles_with("/nodes/1/skin", "3"), 4U);
  EXPECT_THAT(notes, ElementsAre(HasSubstr("a skin is left out")));
  EXPECT_EQ(triangles_with("/extensionsRequired", R"(["ACME_sound"])"), 4U);
  EXPECT_THAT(notes, ElementsAre(HasSubstr("ACME_sound")));
  for (const char* place : {"/nodes/0/skin", "/meshes/0/primitives/0/material",
                            "/meshes/0/primitives/0/attributes/NORMAL", "/scene"}) {
    EXPECT_EQ(triangles_with(place, "-1"), 4U) << place;
    EXPECT_THAT(notes, IsEmpty());
  }
  EXPECT_THAT(error_of([&] { triangles_with("/bufferViews/3/byteLength", "999"); }), HasSubstr("cut short"));

  Json tile = sound;
  tile["extensions"]["CESIUM_RTC"]["center"] = {4e6, 3e6, 100};
  EXPECT_TRUE(is_near(Mesh(read(folder.write("a.gltf", to_line(tile)))).bounds().min,
                      {4e6 - 3.15, 3e6 - 2.1, 101.25}, 1e-4));
}

class Materials : public ModelFile {
 protected:
  TriangleList with_material(const std::string& mtl, const std::string& library = "a.mtl") {
    const std::array<unsigned char, 3> pixel{10, 20, 30};
    stbi_write_png(text_of(folder.path() / "2 b.png").c_str(), 1, 1, 3, pixel.data(), 0);
    folder.write("a.mtl", "newmtl Paint\n" + mtl);
    notes.clear();
    return read(folder.write(
        "a.obj", "mtllib " + library + "\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nusemtl paint\nf 1/1 2/1 3/1\n"));
  }
};

TEST_F(Materials, ColoursAreReadInEachFormThatExportersWrite) {
  for (const char* mtl :
       {"Kd 1 0.2 0", "KD 1,0 0,2 0,0", "kd 1, 0.2, 0 # orange", "\tKd 255 51 0", "Kd 0 0 0\nKe 1 0.2 0"}) {
    EXPECT_EQ(with_material(mtl).colors.at(0), glm::u8vec4(255, 51, 0, 255)) << mtl;
    EXPECT_THAT(notes, IsEmpty());
  }
  EXPECT_EQ(with_material("Kd 1 0.2 0", "old name.mtl").colors.at(0), glm::u8vec4(255, 51, 0, 255));
  EXPECT_THAT(notes, ElementsAre(HasSubstr(R"(taken from "a.mtl")")));
  folder.write("b.mtl", "newmtl other\n");
  EXPECT_THAT(with_material("", "b.mtl").colors, IsEmpty());
  EXPECT_THAT(notes, ElementsAre(HasSubstr(R"(the material "paint" is left out)")));
}

TEST_F(Materials, ATexturesOptionsMayStandAnywhere) {
  for (const char* mtl : {"map_Kd -s 2 3 1 -o 0.5 0 0 2 b.png", "MAP_KD 2 b.png -o 0,5 -s 2 3",
                          "map_Kd -bm 1 -o .5 -s 2 3 \"2 b.png\" -blendu on"}) {
    const TriangleList list = with_material(mtl);
    EXPECT_EQ(list.bitmaps.at(0).pixels.at(0), glm::u8vec4(10, 20, 30, 255)) << mtl;
    EXPECT_EQ(list.mappings.at(0).bitmap_from_uv * glm::vec3(1, 1, 1), glm::vec3(2.5, 1 - 3, 1)) << mtl;
  }
}

TEST_F(ModelFile, EachFaceOfAPlyFileHasTheTextureThatItNumbers) {
  const TriangleList list = read(more_models("ply-many-textures/m.ply"));
  const auto is_red = [&](std::uint32_t triangle) {
    return list.bitmaps.at(list.mappings.at(list.run_of(triangle).mapping.value()).bitmap).pixels.at(0).r >
           200;
  };
  EXPECT_TRUE(is_red(0));
  EXPECT_FALSE(is_red(1));
}

class ThreeMf : public ModelFile {
 protected:
  // Python's zipfile writes the archive, in the 64-bit form that slicers use.
  Path package(const std::string& resources, const std::string& build) {
    folder.write("3D/3dmodel.model",
                 fmt::format("<model><resources>{}</resources><build>{}</build></model>", resources, build));
    folder.write(
        "3D/Objects/a b.model",
        R"(<m:model><m:resources><m:colorgroup id="5"><m:color color="#FF0000"/><m:color color="#0033FFFF"/></m:colorgroup>
        <m:object id="1" pid="5" pindex="1"><m:mesh><m:vertices><m:vertex x="0" y="0" z="0"/><m:vertex x="1" y="0" z="0"/><m:vertex x="0" y="2" z="0"/></m:vertices>
        <m:triangles><m:triangle v1="0" v2="1" v3="2"/></m:triangles></m:mesh></m:object></m:resources></m:model>)");
    folder.write("pack.py",
                 "import zipfile\nzipfile.ZIP64_LIMIT = 0\nwith zipfile.ZipFile('a.3mf', 'w', "
                 "zipfile.ZIP_DEFLATED) as z:\n"
                 "  for name in ('3D/3dmodel.model', '3D/Objects/a b.model'): z.write(name)\n");
    EXPECT_EQ(folder.run("python3 pack.py").status, 0);
    return folder.path() / "a.3mf";
  }

  const std::string lid = R"(<object id="1" name="lid"><components>
      <component p:path="/3d/objects/a%20b.model" objectid="1" transform="0 1 0 -1 0 0 0 0 1 0 0 5"/></components></object>)";
};

TEST_F(ThreeMf, ObjectsInOtherDocumentsArePlacedNamedAndColoured) {
  const TriangleList list =
      read(package(lid, R"(<item objectid="1" transform="2 0 0 0 2 0 0 0 2 10 0 0"/><item objectid="9"/>)"));
  // A quarter turn about z and a lift of 5, and then a doubling and a move of 10 along x.
  EXPECT_THAT(list.positions, ElementsAre(glm::vec3(10, 0, 10), glm::vec3(10, 2, 10), glm::vec3(6, 0, 10)));
  EXPECT_THAT(list.part_names, ElementsAre("lid"));
  EXPECT_EQ(list.colors.at(0), glm::u8vec4(0, 51, 255, 255));
  EXPECT_THAT(notes, ElementsAre(HasSubstr("an object is left out: there is no object with the id \"9\"")));
}

TEST_F(ThreeMf, OneThatHoldsItselfOrIsDamagedIsRefused) {
  const std::string loop = R"(<object id="1"><components><component objectid="1"/></components></object>)";
  EXPECT_THAT(error_of([&] { read(package(loop, R"(<item objectid="1"/>)")); }),
              HasSubstr("nested in itself"));
  std::string bytes = contents_of(package(lid, R"(<item objectid="1"/>)"));
  EXPECT_THAT(error_for("cut.3mf", bytes.substr(0, bytes.size() - 150)), HasSubstr("cut short"));
  bytes[100] = static_cast<char>(~bytes[100]);
  EXPECT_THAT(error_for("changed.3mf", bytes), HasSubstr("cannot be unpacked"));
}

}  // namespace
}  // namespace pickray::test
