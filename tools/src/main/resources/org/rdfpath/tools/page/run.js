import * as api from "./api.js";
import { byId, tell } from "./dom.js";
import { offerFile } from "./download.js";
import { counted } from "./terms.js";

/** Runs one query at a time, and shows how it gets on. */
export class Runner {
  /** The server's limit on a query. */
  timeoutSeconds = Number.POSITIVE_INFINITY;
  /** @type {AbortController | undefined} */
  #current;

  /**
   * @param {import("./answer.js").AnswerViews} views
   * @param {(message: string) => void} onError
   */
  constructor(views, onError) {
    this.views = views;
    this.onError = onError;
    byId("cancel").onclick = () => this.cancel();
    document.addEventListener("keydown", (event) => {
      if (event.key === "Escape" && !event.defaultPrevented) {
        this.cancel();
      }
    });
  }

  cancel() {
    if (this.#current) {
      this.#current.abort();
      this.#end("Cancelled");
    }
  }

  /**
   * @param {Question} question
   * @returns {Promise<FirstRows | undefined>} nothing if it failed or was cancelled
   */
  async run(question) {
    this.cancel();
    this.#current = new AbortController();
    const { signal } = this.#current;
    this.views.clear();
    offerFile(undefined, () => {});
    tell("error", "");
    byId("status").textContent = "Running…";
    showProgress({ stage: "", done: 0 }, 0);
    try {
      return await this.#follow(question, signal);
    } catch (failure) {
      if (!signal.aborted) {
        this.#end("");
        tell("error", api.messageOf(failure));
        this.onError(api.messageOf(failure));
      }
      return undefined;
    }
  }

  /**
   * @param {Question} question
   * @param {AbortSignal} signal
   */
  async #follow(question, signal) {
    const start = performance.now();
    const seconds = () => (performance.now() - start) / 1000;
    let sparql = false;
    for await (const { plan, language, progress, notice, answer, error } of api.run(
      question,
      signal,
    )) {
      signal.throwIfAborted();
      if (error !== undefined) {
        throw new Error(error);
      } else if (plan) {
        sparql = language === "sparql";
        this.views.showPlan(plan);
      } else if (progress) {
        showProgress(progress, seconds());
      } else if (notice) {
        this.views.notice(notice);
      } else if (answer) {
        this.#end(`${size(answer)} in ${seconds().toFixed(2)} s`);
        offerFile({ question, sparql, triples: answer.kind === "triples" }, (text) =>
          this.views.notice(text),
        );
        if (answer.more) {
          this.views.notice(
            `The answer has more than these ${counted(answer.rows.length, "row")}. The download has all.`,
          );
        }
        this.views.showRows(answer);
        return answer;
      }
    }
    throw new Error(
      seconds() >= this.timeoutSeconds
        ? `The query was stopped at the server's limit of ${this.timeoutSeconds} s; serve --timeout sets it.`
        : "The connection to the server broke before the answer came.",
    );
  }

  /** @param {string} status */
  #end(status) {
    this.#current = undefined;
    byId("running").hidden = true;
    byId("status").textContent = status;
  }
}

/**
 * @param {{stage: string, done: number}} progress
 * @param {number} seconds
 */
function showProgress({ stage, done }, seconds) {
  const bar = byId("progress", HTMLProgressElement);
  if (done > 0) {
    bar.value = done;
  } else {
    bar.removeAttribute("value");
  }
  byId("stage").textContent = `${Math.floor(seconds)} s${stage && ` · ${stage}`}`;
  byId("running").hidden = false;
}

/** @param {FirstRows} answer */
function size({ kind, rows, more, ranked }) {
  const noun =
    { paths: "path", triples: "triple", nodes: "node" }[/** @type {string} */ (kind)] ?? "row";
  return (more ? `The ${ranked ? "largest" : "first"} ` : "") + counted(rows.length, noun);
}
