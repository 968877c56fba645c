// From a class list to printed passwords.
import { preview, send } from "../../lib/api.js";
import { el, fill, notice, table } from "../../lib/dom.js";
import { count } from "../../lib/format.js";
import { area, field, form, tick } from "../../lib/forms.js";
import { requireAdmin } from "../../lib/site.js";
import { adminView } from "../../parts/admin.js";
import { waiting } from "../../parts/report.js";
import { slipsOfPage } from "../../parts/slips.js";

/**
 * Excel saves CSV in UTF-8, in UTF-16, or in the old code page of Windows.
 * @param {File} file
 */
async function textOf(file) {
  if (file.size > 1 << 19) throw new Error(`${file.name} is too large for a class list.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const start = String.fromCharCode(...bytes.slice(0, 4));
  if (start === "PK\x03\x04" || start === "\xD0\xCF\x11\xE0") {
    throw new Error(`${file.name} is a workbook. Save it as CSV, or copy its cells and paste them here.`);
  }
  const marked = { "\xFF\xFE": "utf-16le", "\xFE\xFF": "utf-16be" }[start.slice(0, 2)];
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** @param {Imported} list */
const previewOf = ({ users, ignored_columns: ignored }) => [
  el("h2", {}, "Is this right?"),
  el("p.faint", {}, "If some letters are wrong, save the list as “CSV UTF-8”, and choose it again."),
  ignored.length > 0 && el("p.notice", {}, `These columns are not used: ${ignored.join(", ")}.`),
  table(["Logs in as", "Full name", "Group", "Password"], users.map((one) => [el("bdi", {}, one.name),
    el("bdi", {}, one.full_name), one.group,
    el("span.faint", {}, one.new ? (one.password ? "from the list" : "a new one") : "has an account already")])),
];

/** @type {Page} */
export default async function page({ query, signal }) {
  const slips = slipsOfPage(signal);
  requireAdmin();
  if (slips.kept) return adminView("Import a class list", null, slips.kept);
  const [body, result] = [el("div"), el("div")];
  const list = area("Or paste the cells of a spreadsheet", "csv", "",
    { rows: 8, required: true, "data-secret": true, placeholder: "name;full name;group\ns1001;…" });

  /** @param {Event & {target: HTMLInputElement}} event */
  async function choose({ target }) {
    const file = target.files?.[0];
    if (file) await textOf(file).then((text) => list.querySelector("textarea")?.setRangeText(text, 0, 1e9), refuse);
    // So that the same file can be chosen again, once it is corrected.
    target.value = "";
  }
  const refuse = (/** @type {unknown} */ error) => fill(result, notice(error));

  /** @param {Record<string, string>} values */
  async function check(values) {
    fill(result);
    const request = { csv: values.csv, group: values.group, keep_existing: "keep_existing" in values };
    /** @type {Imported} */
    const found = await preview("admin/users", request);
    const busy = el("div");
    async function add() {
      fill(busy, waiting("Adding them"));
      /** @type {Imported} */
      const { users } = await send("POST", "admin/users", request).finally(() => fill(busy));
      const added = users.filter((one) => one.new);
      slips.show(body, `${count(added.length, "user")} added.`, added);
    }
    fill(result, previewOf(found),
      form(add, el("button.primary", {}, `Add ${count(found.users.length, "user")}`), busy));
  }

  const checking = form(check,
    el("label.field", {}, "A CSV file", el("input", { type: "file", change: choose })), list,
    field("The group of those who have none in the list", "group", { required: false, value: query.get("group") }),
    tick("If a name is taken, it is the same person: only add them to the group", "keep_existing", false),
    el("button", {}, "Check the list"));
  checking.addEventListener("input", () => fill(result));
  return adminView("Import a class list", null, fill(body,
    el("p", {}, "The list needs a column ", el("code", {}, "name"),
      ", which is what each student logs in with. It may have ",
      el("code", {}, "full name"), ", ", el("code", {}, "group"), " and ", el("code", {}, "password"), " too."),
    checking, result));
}
