package org.rdfpath.jobs.dataflow.runtime;

/** Hears how a command's stages get on. */
public interface Monitor {
  Monitor SILENT = new Monitor() {};

  /** A stage is under way; {@code done} runs from 0 to 1. */
  default void progress(String stage, double done) {}

  default void finished(StageProfile profile) {}

  /** Something that the user should know, though the command goes on. */
  default void notice(String message) {}
}
