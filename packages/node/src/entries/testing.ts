import "./rulesim";

export * from "@rulesim/testing/public";
