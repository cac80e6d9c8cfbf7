setTimeout(() => TodoApp.m_main__arrayOf_java_lang_String__void([]), 0);
