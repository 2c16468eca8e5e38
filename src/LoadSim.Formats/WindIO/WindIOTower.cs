using LoadSim.Formats.Turbines;
using LoadSim.Formats.Yaml;
using LoadSim.Turbines;
using static LoadSim.Formats.Turbines.TurbineRanges;

namespace LoadSim.Formats.WindIO;

/// <summary>The tower of a windIO file: a round tube, whose layers lie one inside the other.</summary>
internal static class WindIOTower
{
    private const string Axis = "outer_shape_bem.reference_axis.z or reference_axis.z";

    public static Tower Read(YamlNode root, double damping)
    {
        var tower = root.Need("components.tower");
        var (shape, wall) = (tower.Need("outer_shape_bem or outer_shape"), tower.Need("internal_structure_2d_fem or structure"));
        var (height, diameter) = (tower.Curve(Axis, Height.In()), shape.Curve("outer_diameter", Length.In()));
        var drag = shape.CurveOr("drag_coefficient or cd", DragCoefficient, 1);
        var outfitting = wall.OptionalNumber("outfitting_factor", new(1, 10)) ?? 1;
        var layers = wall.Items("layers")
            .Select(layer =>
                (Thickness: layer.Curve("thickness", Rules.Number(0, 10, "m")), Material: root.Named("materials", layer.Need("material"))))
            .Select(
                layer => (layer.Thickness, Density: layer.Material.Number("rho", new(1, 1e5)), Modulus: Modulus(layer.Material.Need("E"))))
            .ToList();

        // A sparse grid is filled in, because stiffness is far from linear in the diameter.
        var places = height.Grid.Concat(diameter.Grid).Concat(layers.SelectMany(layer => layer.Thickness.Grid)).ToList();
        places = [.. places.Concat(places.Distinct().Count() < 10 ? Enumerable.Range(0, 11).Select(i => i / 10.0) : [])
            .Order().DistinctBy(at => Math.Round(height.At(at), 5))];
        if (FirstFall(height.Values) >= 0 || places.Count is < 2 or > MaxRows)
        {
            throw tower.Need(Axis).Error($"the heights must rise from the base to the top, at no more than {MaxRows} places");
        }

        return new Tower
        {
            Structure = places.ConvertAll(Section),
            Outline = places.ConvertAll(at => new TowerOutline(height.At(at), diameter.At(at), drag.At(at))),
            ForeAft1 = new(damping),
            ForeAft2 = new(damping),
            SideSide1 = new(damping),
            SideSide2 = new(damping),
        };

        TowerStation Section(double at)
        {
            var (outer, mass, stiffness) = (diameter.At(at), 0.0, 0.0);
            foreach (var (thickness, density, modulus) in layers)
            {
                var inner = outer - (2 * thickness.At(at));
                mass += outfitting * density * Math.PI / 4 * (Math.Pow(outer, 2) - Math.Pow(inner, 2));
                stiffness += modulus * Math.PI / 64 * (Math.Pow(outer, 4) - Math.Pow(inner, 4));
                outer = inner;
            }

            return outer >= 0 && MassPerLength.Contains(mass) && BendingStiffness.Contains(stiffness)
                ? new TowerStation(height.At(at), mass, stiffness, stiffness)
                : throw wall.Need("layers")
                    .Error($"at a height of {height.At(at):G4} m the wall must be thicker than 0 and thinner than the radius");
        }
    }

    // An orthotropic material lists three moduli, the first along its fibres.
    private static double Modulus(YamlNode node) => Rules.OneOrMore(Rules.Number(1, 1e13, "Pa")).Read(node)[0];
}
