package org.stirlab.cluster.internal;

/** Seals and opens the three kinds of message of one job, each for its own purpose. */
record Envelopes(Seal seal, String job) {
  String closeJob(JobMessage message) {
    return seal.close("job " + job, message.text());
  }

  JobMessage openJob(String sealed) throws BadMessageException {
    return JobMessage.parse(seal.open("job " + job, sealed));
  }

  String closePoints(PointsMessage message) {
    return seal.close("points " + job, message.text());
  }

  /** The text alone, so that a stranger's task is refused before its job is opened. */
  String openPoints(String sealed) throws BadMessageException {
    return seal.open("points " + job, sealed);
  }

  /** An answer is tied to its very points, or an old one could be given again for others. */
  String closeAnswer(String sealedPoints, AnswerMessage message) {
    return seal.close("answer " + job + " " + sealedPoints, message.text());
  }

  AnswerMessage openAnswer(String sealedPoints, int count, String sealed)
      throws BadMessageException {
    return AnswerMessage.parse(seal.open("answer " + job + " " + sealedPoints, sealed), count);
  }
}
