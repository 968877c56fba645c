import { get, problemPath, send } from "../lib/api.js";
import { el, fill } from "../lib/dom.js";
import { moment } from "../lib/format.js";
import { form } from "../lib/forms.js";
import { loadEditor } from "../lib/libraries.js";
import { reload } from "../lib/navigation.js";
import { languageTitle, site } from "../lib/site.js";
import { listing } from "../parts/code.js";
import { findingsIn } from "../parts/explanation.js";
import { liveReport } from "../parts/report.js";

/** @type {Page} */
export default async function page({ name, signal }) {
  /** @type {[Submission, unknown]} */
  const [{ id, problem, language, user, submitted_at: when, source }] =
    await Promise.all([get(`submissions/${name}`), loadEditor()]);
  const address = `/${problemPath(problem)}`;
  const code = el("div", {}, listing(source, language));
  /** @param {Submission} submission */
  const onChange = ({ report }) => {
    if (report?.explanation) fill(code, listing(source, language, findingsIn(report.explanation)));
  };
  const rejudge = () => send("POST", "admin/rejudge", { submission: id }).then(reload);
  return {
    title: `Submission ${id}`,
    body: el("div.column", {},
      el("h1", {}, `Submission ${id}`),
      el("p.facts", {}, el("a", { href: address }, problem), el("span", {}, languageTitle(language)),
        el("bdi", {}, user), moment(when)),
      liveReport("submissions", id, signal, { onChange }),
      el("div.row", {}, el("h2.grow", {}, "Source"),
        site.user?.admin && el("a.button.small", { href: `/submissions?${new URLSearchParams({ user, problem })}` },
          "All their tries"),
        site.user?.admin && form(rejudge, el("button.small", {}, "Rejudge")),
        el("a.button.small", { href: `${address}?from=${id}` }, "Open in the editor")),
      code),
  };
}
