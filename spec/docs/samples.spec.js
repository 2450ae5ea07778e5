// Every fenced sample of the manual. A section with markup has a walkthrough, which uses its samples as a reader
// would. Any other sample is checked alone, and fails if there is no check for its language.
import { expect } from "chai";
import { checkSample } from "./check-sample.js";
import { pages, sectionsOf } from "./manual.js";
import { readme } from "./walkthroughs/readme.js";
import { forms, views } from "./walkthroughs/reference.js";
import { tutorial } from "./walkthroughs/tutorial.js";
import { drafts, history } from "./walkthroughs/undo-and-drafts.js";
import { listRecipes, viewRecipes } from "./walkthroughs/view-recipes.js";
import { widgets } from "./walkthroughs/widgets.js";

/** By page and heading: the languages of the samples that a walkthrough takes, and its `run(...codes)`. */
const walkthroughs = {
  "README.md": readme,
  "docs/drafts.md": drafts,
  "docs/forms.md": forms,
  "docs/history.md": history,
  "docs/lists.md": listRecipes,
  "docs/tutorial.md": tutorial,
  "docs/views.md": { ...views, ...viewRecipes },
  "docs/widgets.md": widgets,
};

describe("the manual's samples", () => {
  it("include those of every walkthrough", () => {
    expect(pages).to.include.members(Object.keys(walkthroughs));
    for (const [page, byHeading] of Object.entries(walkthroughs)) {
      expect(sectionsOf(page).map(({ heading }) => heading)).to.include.members(Object.keys(byHeading));
    }
  });

  for (const page of pages) {
    for (const { heading, samples } of sectionsOf(page)) {
      const walkthrough = walkthroughs[page]?.[heading];
      if (walkthrough) {
        it(`${page}, "${heading}": ${walkthrough.title}`, () => {
          expect(samples.map(({ language }) => language)).to.eql(walkthrough.takes);
          return walkthrough.run(...samples.map(({ code }) => code));
        });
      } else {
        for (const sample of samples) it(`${page}:${sample.line}, "${heading}"`, () => checkSample(sample));
      }
    }
  }
});
