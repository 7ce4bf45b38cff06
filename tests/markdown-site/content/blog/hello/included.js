fromFile();
