const MOST_MODULES = 12;
function dependencyMatrix({ modules, edges }) {
  const counts = new Map(edges.map(({ from, to, count }) => [`${from}\0${to}`, count]));
  const between = (from, to) => counts.get(`${from}\0${to}`) ?? 0;
  const total = (path, end) => edges.reduce((sum, edge) => sum + (edge[end] === path ? edge.count : 0), 0);
  const shown = modules.map(({ path }) => ({ path, out: total(path, "from"), all: total(path, "from") + total(path, "to") })).filter(({ all }) => all > 0).sort((a, b) => b.all - a.all).slice(0, MOST_MODULES).sort((a, b) => b.out / b.all - a.out / a.all);
  return shown.map(({ path }, i) => ({
    number: i + 1,
    path,
    cells: shown.map(({ path: to }) => {
      const count = between(path, to);
      if (count === 0) return { count, kind: to === path ? "self" : "none" };
      return { count, kind: between(to, path) > 0 ? "mutual" : "uses" };
    })
  }));
}
export {
  dependencyMatrix
};
