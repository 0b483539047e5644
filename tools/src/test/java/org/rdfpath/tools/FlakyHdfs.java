package org.rdfpath.tools;

import java.io.IOException;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.hdfs.DistributedFileSystem;
import org.apache.hadoop.util.Progressable;

/** HDFS on which the first attempt at a job's first task fails, when all its work is done. */
public final class FlakyHdfs extends DistributedFileSystem {

  @Override
  public FSDataOutputStream create(
      Path path,
      FsPermission permission,
      boolean overwrite,
      int buffer,
      short replication,
      long block,
      Progressable progress)
      throws IOException {
    if (path.toString().matches(".*/reports/0-0")) {
      throw new IOException("injected: the attempt fails at its last write");
    }
    return super.create(path, permission, overwrite, buffer, replication, block, progress);
  }
}
