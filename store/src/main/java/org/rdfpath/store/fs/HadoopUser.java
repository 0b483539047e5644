package org.rdfpath.store.fs;

import java.io.IOException;
import java.util.Objects;
import org.apache.hadoop.security.UserGroupInformation;

/** The user as whom Hadoop runs jobs and opens file systems. */
public final class HadoopUser {
  private HadoopUser() {}

  /**
   * The current user's name. Containers often run under a uid that has no entry in {@code
   * /etc/passwd}. Hadoop cannot log such a user in, and then nothing in it works; so unless
   * Kerberos is on, we log in for it, by the name in {@code HADOOP_USER_NAME} or else as "unknown".
   */
  public static String logIn() throws IOException {
    try {
      return UserGroupInformation.getCurrentUser().getShortUserName();
    } catch (IOException nameless) {
      if (UserGroupInformation.isSecurityEnabled()) {
        throw nameless;
      }
      String name = Objects.requireNonNullElse(System.getenv("HADOOP_USER_NAME"), "unknown");
      UserGroupInformation.setLoginUser(UserGroupInformation.createRemoteUser(name));
      return name;
    }
  }
}
