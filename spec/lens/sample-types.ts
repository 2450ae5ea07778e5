import type { Model } from "rasher";

export interface User {
  id: number;
  name: string;
  nickname?: string;
}

export interface Tree {
  label: string;
  children: Tree[];
  parent?: Tree;
}

export interface Shop {
  owner: User;
  manager: User | null;
  users: User[];
  guests?: readonly User[];
  size?: "small" | "large";
  toppings: ("ham" | "egg")[];
  stock: Map<string, number>;
  prices: Record<string, number>;
  byId: Record<number, User>;
  point: [number, string];
  grid: boolean[][];
  opened: Date;
  tree: Tree;
  payment: { kind: "card"; digits: string } | { kind: "cash" };
  "example.com": string[];
  extra: unknown;
}

export declare const shop: Model<Shop>;
