import { logIn, send, UserChanged } from "../lib/api.js";
import { el } from "../lib/dom.js";
import { field, form } from "../lib/forms.js";
import { go } from "../lib/navigation.js";
import { site } from "../lib/site.js";

/** @param {URLSearchParams} query */
function goBack(query) {
  const next = new URL(query.get("next") ?? "/", location.origin);
  go(next.pathname.replace(/^\/+/, "/") + next.search, true);
}

/** @param {URLSearchParams} query */
function loginForm(query) {
  /** @type {Parameters<typeof form>[0]} */
  async function enter(values, button, isRetry) {
    const credentials = { name: values.name.trim(), password: values.password };
    const register = () => send("POST", "users", { ...credentials, code: values.code?.trim() || null });
    const refusal = button === "register" && await register().then(() => null, (error) => error);
    // The earlier try may have taken the name. Then the password fits.
    if (refusal && !(isRetry && refusal.status === 409)) throw refusal;
    await logIn(credentials).catch((error) => Promise.reject(refusal && error.status === 401 ? refusal : error));
    goBack(query);
  }
  const joining = el("button", { value: "register" }, "Join the course");
  /** @param {KeyboardEvent} event */
  function registerOnEnter(event) {
    if (event.key !== "Enter") return;
    event.preventDefault();
    joining.click();
  }
  return [
    el("h1", {}, site.registration_open ? "Log in or register" : "Log in"),
    form(enter,
      field("Name", "name", { autocomplete: "username", autocapitalize: "none", value: query.get("name") }),
      field("Password, of 8 characters or more", "password", { type: "password", autocomplete: "current-password" }),
      el("div.row", {}, el("button.primary", {}, "Log in"),
        site.registration_open && el("button", { value: "register" }, "Register")),
      el("details", {}, el("summary", {}, "I am new, and have the code of a course"),
        el("p.faint", {}, "Choose a name and a password above."),
        field("Code", "code", { required: false, autocomplete: "off", autocapitalize: "none",
          keydown: registerOnEnter }),
        joining)),
    !site.registration_open && el("p.faint", {}, "Registration is closed. An admin can add you, or give you a code."),
  ];
}

/** @param {unknown} error */
const isSessionOver = (error) => error instanceof UserChanged && !error.now;

/** @type {Parameters<typeof form>[0]} */
async function logOut(_, path, isRetry) {
  try {
    await send("DELETE", path);
  } catch (error) {
    // Only one who is logged in can end the other sessions, unless the earlier try has ended them all.
    if (!(isSessionOver(error) && (path === "tokens/current" || isRetry))) throw error;
  }
  go("/");
}

/** @param {string} name */
function settings(name) {
  /** @type {Parameters<typeof form>[0]} */
  async function changePassword(values, _, isRetry) {
    // If the earlier try has changed it, that has ended the session, and the new password fits.
    await send("PUT", "password", values).catch((error) => isRetry && isSessionOver(error) || Promise.reject(error));
    await logIn({ name, password: values.password });
    return "It is changed, and you are logged out everywhere else.";
  }
  return [
    el("h1", {}, name),
    form(logOut, el("div.row", {},
      el("button", { value: "tokens/current" }, "Log out"),
      el("button", { value: "tokens" }, "Log out everywhere"))),
    el("h2", {}, "From a terminal"),
    el("pre", {}, `spar submit find-all mine.cpp \\\n  --server ${location.origin}`),
    el("h2", {}, "Password"),
    form(changePassword,
      field("The old one", "old_password", { type: "password", autocomplete: "current-password" }),
      field("The new one", "password", { type: "password", autocomplete: "new-password", minlength: 8 }),
      el("button", {}, "Change it")),
  ];
}

/** @type {Page} */
export default async function page({ query }) {
  const name = site.user?.name;
  const isLoggedIn = name !== undefined && name === (query.get("name") ?? name);
  const body = el("div.column.narrow", {}, isLoggedIn ? settings(name) : loginForm(query));
  return {
    title: isLoggedIn ? "Account" : "Log in",
    body,
    onShown() {
      if (!isLoggedIn) body.querySelectorAll("input")[query.has("name") ? 1 : 0].focus();
      else if (query.has("next")) goBack(query);
    },
  };
}
