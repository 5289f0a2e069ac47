// The ways in which a glTF model is packed for the web.
import { readFileSync, writeFileSync } from "node:fs";
import { Logger, NodeIO } from "@gltf-transform/core";
import { ALL_EXTENSIONS } from "@gltf-transform/extensions";
import { dedup, draco, instance, meshopt, quantize, sparse } from "@gltf-transform/functions";
import draco3d from "draco3dgltf";
import { pack } from "gltfpack";
import { MeshoptDecoder, MeshoptEncoder } from "meshoptimizer";

await MeshoptEncoder.ready;
const io = new NodeIO()
  .setLogger(new Logger(Logger.Verbosity.SILENT))
  .registerExtensions(ALL_EXTENSIONS)
  .registerDependencies({
    "draco3d.decoder": await draco3d.createDecoderModule(),
    "draco3d.encoder": await draco3d.createEncoderModule(),
    "meshopt.decoder": MeshoptDecoder,
    "meshopt.encoder": MeshoptEncoder,
  });

export async function withoutDraco(file) {
  const model = await io.read(file);
  model.disposeExtension("KHR_draco_mesh_compression");
  return io.writeBinary(model);
}

const gltfpack =
  (...flags) =>
  (from, to) =>
    pack(["-i", from, "-o", to, ...flags], { read: readFileSync, write: writeFileSync });

const transform =
  (...steps) =>
  async (from, to) =>
    io.write(to, await (await io.read(from)).transform(...steps));

export const packers = {
  gltfpack: gltfpack(),
  "gltfpack-cc": gltfpack("-cc"),
  "gltfpack-instances": gltfpack("-c", "-mi", "-vpf", "-vtf"),
  draco: transform(draco()),
  meshopt: transform(meshopt({ encoder: MeshoptEncoder })),
  quantize: transform(dedup(), instance({ min: 2 }), quantize(), sparse()),
};
