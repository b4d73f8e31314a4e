using ModelLang.Diagnostics;

namespace ModelLang.Routing;

/// <summary>Says in a sentence what was recognised, if anything.</summary>
static class RouteDescription
{
    public static string Of(RouteModel? routes)
    {
        if (routes is null)
            return "";
        var kinds = routes.Vehicles.Select(vehicle => vehicle.Kind).ToList();
        double fleet = routes.Vehicles.Length > 1 ? routes.Vehicles.Length : routes.Fleet.Upper;
        string shape =
            fleet == 1
                ? RouteWords.Tour(routes.Nodes)
                : RouteWords.Routes(
                    routes.Nodes - 1,
                    fleet < routes.Nodes - 1 || routes.Vehicles.Length > 1 ? (int)fleet : null
                );
        var resources = kinds.SelectMany(kind => kind.Resources).ToList();
        (bool Has, string Words)[] features =
        [
            (
                kinds.Exists(kind => kind.Demands.Length + kind.Holds.Length > 0),
                kinds.Exists(kind => kind.Capacities.Length > 1) ? RouteWords.Compartments : RouteWords.Capacity
            ),
            (resources.Exists(HasWindows), RouteWords.Windows),
            (resources.Exists(resource => !HasWindows(resource)), RouteWords.RunningTotal),
            (routes.AreOpen, RouteWords.NoReturn),
            (routes.IsOptional.Contains(true), RouteWords.Optional),
            (!routes.IsComplete, RouteWords.Unread),
        ];
        return RouteWords.Sentence(
            routes.Name,
            shape,
            [.. features.Where(feature => feature.Has).Select(feature => feature.Words)]
        );
    }

    static bool HasWindows(Resource resource) => resource.Latest.Skip(1).Where(double.IsFinite).Distinct().Count() > 1;
}
