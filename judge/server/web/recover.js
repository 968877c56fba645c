// A browser never asks again for a module or a style that it has failed to fetch. So the document
// is loaded anew, as soon as the judge answers. This runs before all that could fail in that way.
{
  let timer = 0;
  const retry = () => fetch("/assets/main.js", { method: "HEAD", cache: "no-store" })
    .then((response) => response.ok && location.reload(), () => {});
  const recover = () => timer ||= setInterval(retry, 2000);

  addEventListener("incomplete", recover);
  addEventListener("error", ({ target }) =>
    target instanceof Element && !target.hasAttribute("data-retried") && target.matches("script, link") && recover(),
  true);
}
