import { Model } from "rasher";
import { dateCodec, numberCodec } from "rasher/dom";
import { createForm, type Form } from "rasher/form";
import { useControl, useForm, useModel } from "rasher/react";
import { createElement } from "react";
import { expectType } from "../support/exact-type.js";

const form = useForm(() => createForm(Model({ price: 1 })));
expectType(form).toBe<Form<{ price: number }>>();
expectType(useModel(form.field("price").model)).toBe<number>();
createElement("input", { ref: useControl(form.field("price"), { codec: numberCodec() }) });
// @ts-expect-error The field holds no Date.
useControl(form.field("price"), { codec: dateCodec() });
// @ts-expect-error It cannot be written.
useControl(form.valid);
