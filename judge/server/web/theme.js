// It runs before the first paint, so that a chosen theme does not flash.
{
  const root = document.documentElement;
  root.style.colorScheme = localStorage.getItem("theme") ?? "";

  addEventListener("DOMContentLoaded", () => {
    document.getElementById("theme")?.addEventListener("click", () => {
      const usual = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
      const next = (root.style.colorScheme || usual) === "dark" ? "light" : "dark";
      root.style.colorScheme = next === usual ? "" : next;
      localStorage.setItem("theme", root.style.colorScheme);
    });
  });
}
