// The peer for flattening: CGAL's as-rigid-as-possible map with its default settings.
// usage: cgal_arap MESH OUT.obj
// Writes the mesh with its flat coordinates, and prints the seconds of the flattening alone.
#include <CGAL/Polygon_mesh_processing/measure.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/Surface_mesh_parameterization/ARAP_parameterizer_3.h>
#include <CGAL/Surface_mesh_parameterization/parameterize.h>

#include <chrono>
#include <fstream>
#include <iostream>

using Kernel = CGAL::Simple_cartesian<double>;
using Mesh = CGAL::Surface_mesh<Kernel::Point_3>;
namespace Flattening = CGAL::Surface_mesh_parameterization;

int main(int count, char** arguments) {
  Mesh mesh;
  if (count != 3 || !CGAL::IO::read_polygon_mesh(arguments[1], mesh)) {
    std::cerr << "usage: cgal_arap MESH OUT.obj\n";
    return 2;
  }
  auto flat = mesh.add_property_map<Mesh::Vertex_index, Kernel::Point_2>("v:flat").first;

  auto start = std::chrono::steady_clock::now();
  auto outline = CGAL::Polygon_mesh_processing::longest_border(mesh).first;
  auto status = Flattening::parameterize(mesh, Flattening::ARAP_parameterizer_3<Mesh>(), outline, flat);
  std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
  if (status != Flattening::OK) {
    std::cerr << Flattening::get_error_message(status) << '\n';
    return 1;
  }

  std::ofstream out(arguments[2]);
  out.precision(12);
  for (auto vertex : mesh.vertices()) {
    out << "v " << mesh.point(vertex) << "\nvt " << flat[vertex] << '\n';
  }
  for (auto face : mesh.faces()) {
    out << 'f';
    for (auto vertex : CGAL::vertices_around_face(mesh.halfedge(face), mesh)) {
      out << ' ' << vertex.idx() + 1 << '/' << vertex.idx() + 1;
    }
    out << '\n';
  }
  std::cout << taken.count() << '\n';
}
